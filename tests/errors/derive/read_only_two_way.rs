include!("../fixtures.rs");

mod bank {
    #[derive(binding::Bindable, Default)]
    pub struct Wallet {
        #[bindable(readonly)]
        pub balance: u32,
    }
}

bind! {
    struct Screen(wallet: bank::WalletModel);
    <EditText text<=>{wallet.balance} />
}

fn main() {}
