//! Which folder a locale gets.

binding::resources!(mod regions = "tests/resources/regions", fallback = "en");
binding::resources!(mod old_codes = "tests/resources/old_codes", fallback = "en");

/// Each word of `cases` is `wanted>picked`.
fn assert_picks(set_locale: fn(&str), tag: fn() -> String, cases: &str) {
    for (wanted, picked) in cases.split(' ').map(|case| case.split_once('>').unwrap()) {
        set_locale(wanted);
        assert_eq!(tag(), picked, "for {wanted}");
    }
}

fn assert_regions(cases: &str) {
    assert_picks(regions::set_locale, regions::tag, cases);
}

#[test]
fn an_old_or_a_more_exact_code_finds_its_language() {
    assert_regions("no_NO>nb nn>nb iw>he iw_IL>he in>id ji>yi tl_PH>fil mo>ro sh>sr-Latn");
    assert_regions("sh-Cyrl>sr-Cyrl fra>fr cmn-TW>zh-TW zh-cmn-Hans>zh-CN");
}

#[test]
fn a_folder_may_have_an_old_code() {
    let cases = "nb_NO>no he>iw id-ID>in fil>tl sr-Latn>sh sr-ME>sh sh>sh sr>en";
    assert_picks(old_codes::set_locale, old_codes::tag, cases);
    old_codes::set_locale("he");
    assert_eq!([old_codes::locale(), &old_codes::items(2)], ["iw", "two"]);
}

#[test]
fn a_region_finds_its_parent_or_else_a_sibling() {
    assert_regions("pt_MZ>pt-PT pt>pt-BR pt-US>pt-BR es-AR>es-419 es-MX>es-MX es-ES>es");
    assert_regions("en-AU>en-GB en-150>en-GB en-UK>en-GB en-US>en zh-MO>zh-HK");
}

#[test]
fn a_script_counts_for_more_than_a_region() {
    assert_regions("zh-Hans-HK>zh-CN zh-Hant-CN>zh-TW zh-Hant>zh-TW zh>zh-CN zh-SG>zh-CN");
    assert_regions("sr>sr-Cyrl sr-ME>sr-Latn sr-Arab>en pt-Latn-MZ>pt-PT");
}

#[test]
fn a_posix_modifier_names_a_script_or_a_variant() {
    assert_regions("sr_RS@latin>sr-Latn sr@Latn>sr-Latn sr_RS@latin.UTF-8>sr-Latn fr_FR@euro>fr");
    assert_regions("ca_ES.UTF-8@valencia>ca-valencia ca-ES-valencia>ca-valencia ca_ES>ca");
}

#[test]
fn the_first_of_a_list_that_the_app_has_wins() {
    assert_regions("de:fr>fr de_DE.UTF-8:fr_CA.UTF-8:he>fr de,fr>fr ::é:@:fr>fr en-US:fr>en");
    assert_regions("sr-Arab:fr>fr de:it>en C.UTF-8:fr>en");
}

#[test]
fn what_a_folder_lacks_comes_from_its_parent_locale() {
    let cases = "es-MX>es-419 pt-AO>pt-PT pt-BR>en zh-CN>en";
    assert_picks(regions::set_locale, regions::inherited, cases);
}
