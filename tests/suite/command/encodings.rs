//! Files as people save them.

use crate::common::{Sandbox, slsfmt};

const TYPED: &str = "# año €\ns=\"two\nlíneas\";b=1=\n=1;";
const FORMATTED: &str = "# año €\ns = \"two\nlíneas\";\nb = 1 == 1;\n";

fn utf16(text: &str, bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(bytes).collect()
}

const ENCODERS: [fn(&str) -> Vec<u8>; 5] = [
    |text| text.into(),
    |text| format!("\u{FEFF}{text}").into(),
    |text| utf16(&format!("\u{FEFF}{text}"), u16::to_le_bytes),
    |text| utf16(&format!("\u{FEFF}{text}"), u16::to_be_bytes),
    |text| text.chars().map(|each| if each == '€' { 0x80 } else { each as u8 }).collect(),
];

#[test]
fn every_form_is_the_same_program_and_is_written_back_as_it_came() {
    for (encode, ending) in
        ENCODERS.into_iter().flat_map(|encode| ["\n", "\r\n", "\r"].map(|ending| (encode, ending)))
    {
        let [typed, formatted] = [TYPED, FORMATTED].map(|text| encode(&text.replace('\n', ending)));
        let sandbox = Sandbox::with(&[]);
        sandbox.write("a.sls", typed);
        assert_eq!(sandbox.slsfmt(&["a.sls"]).success(), FORMATTED);
        sandbox.slsfmt(&["a.sls", "-o", "b.sls"]).success();
        sandbox.slsfmt(&["--write", "--quiet"]).fails(0, "W0511");
        assert_eq!(
            [sandbox.bytes("a.sls"), sandbox.bytes("b.sls")],
            [formatted.clone(), formatted]
        );
        assert_eq!(sandbox.slsfmt(&["--check", "--quiet"]).success(), "");
    }
}

#[test]
fn the_first_line_ending_is_kept_unless_a_flag_says_otherwise() {
    let sandbox = Sandbox::with(&[("a.sls", "a = 1;\r\nb = 2;\nc = 3;\r")]);
    sandbox.slsfmt(&["--write", "--quiet"]).success();
    assert_eq!(sandbox.text("a.sls"), "a = 1;\r\nb = 2;\r\nc = 3;\r\n");
    assert_eq!(sandbox.slsfmt(&["--check", "--line-ending", "lf"]).stdout, "a.sls\n");
    assert_eq!(slsfmt(&["--line-ending", "crlf"], "a=1;").success(), "a = 1;\r\n");
}

#[test]
fn columns_count_characters_in_every_form() {
    for encode in ENCODERS {
        slsfmt(&["--output-format", "short"], encode("a = 1;\r\ns = \"ñ€\" + true;"))
            .fails(1, "<stdin>:2:5:");
        slsfmt(&["--output-format", "short"], encode("s = \"ñ€\"")).fails(1, "<stdin>:1:9:");
    }
}

#[test]
fn what_is_not_text_is_refused_with_the_likely_cause() {
    let utf32 = |text: &str| {
        text.chars().flat_map(|each| u32::from(each).to_le_bytes()).collect::<Vec<_>>()
    };
    let cases: [(&[u8], &str); 8] = [
        (&utf16(TYPED, u16::to_le_bytes), "UTF-16 without"),
        (&utf16("a=1;", u16::to_be_bytes), "UTF-16 without"),
        (&utf32("\u{FEFF}a=1;"), "UTF-32"),
        (&utf32("a=1;"), "UTF-32"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR\x02\x80", "binary"),
        (b"\xEF\xBB\xBF# \xF1", "not valid UTF-8"),
        (b"\xFF\xFE#\0\x00\xD8", "not valid UTF-16"),
        (b"\xFF\xFE#\0 ", "not valid UTF-16"),
    ];
    for (bytes, cause) in cases {
        slsfmt(&[], bytes).fails(1, "E0001").fails(1, cause);
    }
}

#[test]
fn a_stray_byte_is_named_wherever_the_text_would_be_garbled() {
    let mixed = |code: &str| [format!("{code}\r\n# ").as_bytes(), b"\xF1\r\n"].concat();
    for mode in [&["run"][..], &["dump", "ast"], &[]] {
        slsfmt(mode, mixed("print(\"año\");"))
            .fails(1, "line 2 has the byte 0xF1")
            .fails(1, "<stdin>:2:3");
    }
    slsfmt(&["--check", "-"], mixed("año = 1;")).fails(1, "0xF1");
    slsfmt(&["run"], b"print(\"ping\x81ino\");").fails(1, "neither UTF-8 nor Windows-1252");
    assert_eq!(slsfmt(&["run"], b"print(\"S\xCD\x85 a\xF1o\");").success(), "SÍ… año\n");

    let sandbox = Sandbox::with(&[]);
    sandbox.write("a.sls", mixed("print( \"año\" );"));
    sandbox.slsfmt(&["--write", "-q"]).success();
    sandbox.slsfmt(&["lint", "-q"]).success();
    assert_eq!(sandbox.bytes("a.sls"), mixed("print(\"año\");"));
}
