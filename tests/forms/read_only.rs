//! What `readonly` forbids is among the recorded errors.

use binding::prelude::*;
use binding::{Draft, frame};
use binding_views::prelude::*;

mod wallet {
    use binding::prelude::*;
    use binding_views::prelude::*;

    #[derive(Bindable, Default)]
    #[bindable(draft)]
    pub struct Wallet {
        #[bindable(readonly, range = 0..=100, validate = |sum| if *sum > 50 { Err("much") } else { Ok(()) })]
        pub balance: u32,
        #[bindable(readonly, list)]
        payments: Vec<u32>,
        pub owner: String,
    }

    impl WalletModel {
        pub fn pay_in(&self, sum: u32) {
            self.balance.update(|balance| *balance += sum);
            self.payments.push(sum);
        }
    }

    bind! {
        pub struct Audit(wallet: WalletModel);
        <EditText text<=>{wallet.balance} />
    }
}

use wallet::{Audit, Wallet, WalletModel};

#[test]
fn another_module_reads_and_follows_what_the_owner_writes() {
    bind! {
        struct Screen(wallet: WalletModel);
        <Column>
            <TextView id=balance text={format!("{} in {}", wallet.balance, wallet.payments.len())} />
            <EditText text<=>{wallet.owner} />
            for sum in wallet.payments { <TextView text={sum} /> }
        </Column>
    }
    let (wallet, heard) = (WalletModel::default(), Events::new());
    let (screen, sink) = (Screen::inflate(wallet.clone()), heard.clone());
    let _listener = wallet.on_property_changed(move |id| sink.send(id));
    wallet.pay_in(60);
    frame::run();
    assert_eq!((screen.balance.text().as_str(), screen.root().children().len()), ("60 in 1", 3));
    assert_eq!((wallet.balance.get(), wallet.snapshot().balance), (60, 60));
    assert_eq!(
        (heard.take(), wallet.errors().balance),
        (Some(Wallet::BR.balance), Some("much".into()))
    );
}

#[test]
fn a_layout_in_the_owners_module_edits_it_within_its_range() {
    let audit = Audit::inflate(WalletModel::default());
    audit.root().perform_edit("7");
    audit.root().perform_edit("700");
    assert_eq!(audit.wallet().balance.get(), 7);
}

#[test]
fn a_draft_commits_what_the_owners_methods_wrote() {
    let wallet = WalletModel::default();
    let draft = Draft::new(&wallet);
    draft.pay_in(5);
    assert_eq!(wallet.balance.get(), 0);
    draft.commit();
    assert_eq!((wallet.balance.get(), wallet.payments.to_vec()), (5, vec![5]));
}
