include!("../fixtures.rs");

mod bank {
    #[derive(binding::Bindable, Default)]
    pub struct Wallet {
        #[bindable(readonly)]
        pub balance: u32,
    }
}

fn main() {
    bank::WalletModel::default().assign(bank::Wallet { balance: 1 });
}
