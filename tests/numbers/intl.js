// Writes intl.tsv, the table of what `Intl.NumberFormat` makes of some numbers in many languages.
// Run it as `node tests/numbers/intl.js`. The tests read only the table, and do not need Node.

const locales = `
  af am ar ar-DZ ar-EG ar-MA ar-SA az be bg bn ca ccp ckb cs cy da de de-AT de-CH dz el en en-IN
  en-ZA es es-419 es-MX et eu fa ff ff-Adlm fi fr fr-CA fur he hi hr hu hy id is it it-CH ja ka kab
  kk ko lt lv mr my nb ne nl nqo pa-Arab pl ps pt pt-PT ro ru sd se sk sl sq sr sr-Latn sv sw ta th
  tr uk ur ur-IN uz uz-Arab vi zh zh-TW iw
  ar-u-nu-arab ar-EG-u-nu-latn ckb-u-nu-latn de-u-nu-arab de-u-nu-deva fa-u-nu-latn hi-u-nu-deva
  pa-Arab-u-nu-latn ps-u-nu-latn th-u-nu-thai zh-u-nu-hanidec
  ba blo fr-CH gl gsw to`.trim().split(/\s+/);

// Each is the Rust type, the value, the fixed decimals if any, and whether to group.
const cases = [
  ...["0", "1.5", "-0.25", "999", "1234", "-12345.678", "1234567890.125", "0.30000000000000004", "1e21", "1e-7"]
    .map((value) => ["f64", value, "", true]),
  ...["0", "1.005", "-0.004", "999.995", "-1234567.5"].map((value) => ["f64", value, 2, true]),
  ["f64", "2.5", 0, true],
  ["f64", "1", 3, true],
  ["f64", "-1234567.891", "", false],
  ["f64", "1234567.891", 1, false],
  ["i128", "-170141183460469231731687303715884105728", "", true],
  ["i128", "9007199254740993", 3, true],
  ["u64", "18446744073709551615", "", true],
];

function text(locale, [type, value, decimals, isGrouped]) {
  const format = new Intl.NumberFormat(locale, {
    minimumFractionDigits: decimals === "" ? 0 : decimals,
    maximumFractionDigits: decimals === "" ? 20 : decimals,
    useGrouping: isGrouped && "auto",
    signDisplay: "negative",
  });
  return format.format(type === "f64" ? Number(value) : BigInt(value));
}

const unknown = locales.filter((locale) => Intl.NumberFormat.supportedLocalesOf(locale).length === 0);
if (unknown.length > 0) throw new Error(`this Node has no data for ${unknown}`);

const { node, icu, cldr } = process.versions;
const lines = [
  `# Written by intl.js with Node ${node}, ICU ${icu} and CLDR ${cldr}. The formats are Unicode's data.`,
  "# The first row has each column's type, value, fixed decimals and grouping, and the others a locale's texts.",
  ["locale", ...cases.map((it) => it.join(","))].join("\t"),
  ...locales.map((locale) => [locale, ...cases.map((it) => text(locale, it))].join("\t")),
];
require("fs").writeFileSync(`${__dirname}/intl.tsv`, `${lines.join("\n")}\n`);
