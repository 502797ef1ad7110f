//! Shows what tokio's channels, timers and sockets give its tasks.

use std::error::Error;
use std::time::Duration;

use binding::prelude::*;
use binding_views::prelude::*;
use tokio::io::{AsyncReadExt, AsyncWriteExt};
use tokio::net::{TcpListener, TcpStream};

#[derive(Bindable, Default)]
struct Network {
    received: u64,
    answer: String,
    #[bindable(skip)]
    work: Command,
}

impl NetworkModel {
    async fn receive(self) -> Result<(), Box<dyn Error>> {
        let (sender, mut receiver) = tokio::sync::mpsc::unbounded_channel();
        (1..=1000).try_for_each(|value| sender.send(value))?;
        while let Some(value) = receiver.recv().await {
            self.received.set(value);
        }
        Ok(())
    }

    async fn ask(self) -> Result<(), Box<dyn Error>> {
        let listener = TcpListener::bind("127.0.0.1:0").await?;
        let mut client = TcpStream::connect(listener.local_addr()?).await?;
        tokio::spawn(async move {
            tokio::time::sleep(Duration::from_millis(100)).await;
            listener.accept().await?.0.write_all(b"pong").await
        });
        let mut answer = String::new();
        client.read_to_string(&mut answer).await?;
        self.answer.set(answer);
        Ok(())
    }

    async fn flood(self) -> Result<(), Box<dyn Error>> {
        loop {
            let byte = tokio::io::repeat(1).read_u8().await?;
            self.received.update(|received| *received += u64::from(byte));
        }
    }
}

bind! {
    struct NetworkBinding(network: NetworkModel);

    <Column>
        <TextView text={format!("received {}.", network.received)} />
        <Button text="Receive" on_click={|| _ = network.work.restart(network.clone().receive())} />
        <Button text="Ask" on_click={|| _ = network.work.restart(network.clone().ask())} />
        <Button text="Flood" on_click={|| _ = network.work.restart(network.clone().flood())} />
        <EditText />
        <TextView text={network.answer} />
    </Column>
}

pub fn run() -> std::io::Result<()> {
    binding_terminal::run(NetworkBinding::inflate(NetworkModel::default()))
}
