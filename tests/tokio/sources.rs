//! Channels, timers, sockets and spawns.

use std::io;
use std::sync::mpsc as std_mpsc;
use std::thread;
use std::time::Duration;

use binding::prelude::*;
use binding::tasks::{block_on, tokio_handle, until};
use futures_util::{StreamExt, future, stream};
use tokio::io::{AsyncReadExt, AsyncWriteExt};
use tokio::net::{TcpListener, TcpStream};
use tokio::sync::mpsc;
use tokio::time::{interval, sleep, timeout};

use crate::settings::everywhere;

const TICK: Duration = Duration::from_millis(2);

async fn count_in_order(mut receiver: mpsc::Receiver<u32>) -> u32 {
    let mut count = 0;
    while let Some(value) = receiver.recv().await {
        assert_eq!(value, count);
        count += 1;
    }
    count
}

async fn echo(text: &'static str) -> io::Result<String> {
    let listener = TcpListener::bind("127.0.0.1:0").await?;
    let mut client = TcpStream::connect(listener.local_addr()?).await?;
    let server = tokio::spawn(async move {
        let (mut reader, mut writer) = listener.accept().await?.0.into_split();
        tokio::io::copy(&mut reader, &mut writer).await
    });
    client.write_all(text.as_bytes()).await?;
    client.shutdown().await?;
    let mut answer = String::new();
    client.read_to_string(&mut answer).await?;
    server.await??;
    Ok(answer)
}

#[test]
fn a_million_values_that_wait_in_a_channel_all_arrive() {
    everywhere(|| {
        let (sender, receiver) = mpsc::channel(1_000_000);
        (0..1_000_000).for_each(|value| sender.try_send(value).unwrap());
        drop(sender);
        assert_eq!(block_on(count_in_order(receiver)), 1_000_000);
    });
}

#[test]
fn values_arrive_from_a_thread_from_a_spawned_task_and_from_another_task() {
    async fn send_all(sender: mpsc::Sender<u32>) {
        for value in 0..1000 {
            sender.send(value).await.unwrap();
        }
    }
    everywhere(|| {
        let (scope, [first, second, third]) = (TaskScope::new(), [1, 16, 500].map(mpsc::channel));
        thread::spawn(move || (0..1000).for_each(|value| first.0.blocking_send(value).unwrap()));
        scope.spawn(async { tokio::spawn(send_all(second.0)).await.unwrap() });
        scope.spawn(send_all(third.0));
        for receiver in [first.1, second.1, third.1] {
            assert_eq!(block_on(count_in_order(receiver)), 1000);
        }
    });
}

#[test]
fn timers_sockets_and_blocking_work_serve_a_task() {
    everywhere(|| {
        block_on(async {
            assert!(timeout(TICK, future::pending::<()>()).await.is_err());
            assert_eq!(echo("hello").await.unwrap(), "hello");
            assert_eq!(tokio::task::spawn_blocking(|| 7).await.unwrap(), 7);
        });
    });
}

#[test]
fn timers_and_sockets_serve_a_command() {
    everywhere(|| {
        let command = Command::default();
        command.run(async {
            sleep(TICK).await;
            Err(echo("refused").await?.into())
        });
        let running = command.clone();
        block_on(until(move || !running.is_running()));
        assert_eq!(command.error().unwrap().to_string(), "refused");
    });
}

#[test]
fn timers_and_sockets_feed_live_data() {
    everywhere(|| {
        let words = stream::iter(["one", "two"]).then(|word| async move {
            sleep(TICK).await;
            echo(word).await.unwrap()
        });
        let word = LiveData::from_stream(String::new(), words);
        let awaited = word.clone();
        block_on(until(move || awaited.get() == "two"));
        assert_eq!(word.get(), "two");
    });
}

#[test]
fn a_channel_feeds_live_data_to_its_last_value() {
    everywhere(|| {
        let (sender, mut receiver) = mpsc::unbounded_channel();
        (1..=1000).for_each(|value| sender.send(value).unwrap());
        let value = LiveData::from_stream(0, stream::poll_fn(move |cx| receiver.poll_recv(cx)));
        let awaited = value.clone();
        block_on(until(move || awaited.get() == 1000));
        assert_eq!(value.get(), 1000);
    });
}

#[test]
fn what_is_made_outside_a_task_works_once_the_handle_is_entered() {
    everywhere(|| {
        let tokio = tokio_handle();
        let _entered = tokio.enter();
        let (mut ticks, answer) = (interval(TICK), tokio::spawn(echo("early")));
        let answer = block_on(async move {
            ticks.tick().await;
            ticks.tick().await;
            answer.await
        });
        assert_eq!(answer.unwrap().unwrap(), "early");
    });
}

#[test]
fn a_thousand_joined_timers_that_fire_together_all_finish() {
    everywhere(|| {
        let finished = block_on(async {
            let deadline = tokio::time::Instant::now() + 50 * TICK;
            let gate = tokio::sync::Semaphore::new(0);
            let timers = (0..1000).map(|_| async {
                drop(gate.acquire().await);
                tokio::time::sleep_until(deadline).await;
            });
            future::join(future::join_all(timers), async { gate.add_permits(1000) }).await.0
        });
        assert_eq!(finished.len(), 1000);
    });
}

#[test]
fn the_destructor_of_a_cancelled_task_can_spawn() {
    everywhere(|| {
        let (scope, (sender, heard)) = (TaskScope::new(), std_mpsc::channel());
        let goodbye =
            Subscription::new(move || _ = tokio::spawn(async move { sender.send("bye") }));
        scope.spawn(async move {
            let _goodbye = goodbye;
            future::pending().await
        });
        binding::frame::run();
        scope.end();
        binding::frame::run();
        assert_eq!(heard.recv(), Ok("bye"));
    });
}
