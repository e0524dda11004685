use percent_encoding::{NON_ALPHANUMERIC, utf8_percent_encode};

use super::*;
use crate::{state::Field, views::opening_state};

fn value(link: &str, key: &str) -> String {
    let entries = entries(link, &opening_state());
    entries.into_iter().rfind(|(own, _)| own == key).expect(link).1
}

/// The release's texts and those of the conventions, each also with a piece put in. No `%` is put in,
/// since a text with `%20` in it is just what a link that was encoded twice holds.
fn texts() -> Vec<String> {
    let released: Vec<(String, String)> =
        serde_json::from_str(include_str!("../../../../tests/data/find-280099f.json")).unwrap();
    let conventions: serde_json::Value =
        serde_json::from_str(include_str!("../../../../tests/data/conventions.json")).unwrap();
    let cases =
        ["selected", "offered"].into_iter().flat_map(|key| conventions[key].as_array().unwrap());
    let mut texts: Vec<String> = cases.map(|case| case["text"].as_str().unwrap().into()).collect();
    texts.extend(released.into_iter().map(|(text, _)| text));
    texts.extend(["3 & 8 & 7", "m=5&n=3", "%12 = [3,2;-1,2]", "<3,8,7>"].map(String::from));
    let mut rng = fastrand::Rng::with_seed(22);
    for mut text in texts.clone() {
        let at = rng.choice(text.char_indices().collect::<Vec<_>>()).unwrap().0;
        text.insert_str(at, rng.choice(["&", "#", "?", "+", "=", "\n", "\r\n ", " "]).unwrap());
        texts.push(text);
    }
    texts
}

#[test]
fn a_text_means_the_same_in_an_encoded_link_and_in_the_field() {
    for text in texts() {
        let typed = find::read(&text);
        let encoded = utf8_percent_encode(&text, NON_ALPHANUMERIC);
        let linked = value(&format!("#find={encoded}&view=index"), "find");
        assert_eq!(find::read(&linked), typed, "{text:?}");
        if typed.is_understood() {
            assert_eq!(value(&format!("#view=index&find={encoded}"), "find"), text);
        }
        let pasted = find::read(&Field::on_one_line(&text));
        assert_eq!(pasted.reading.ok(), typed.reading.ok(), "{text:?}");
    }
}

#[test]
fn a_damaged_text_for_find_is_repaired() {
    for link in [
        "#find=3%20%26%208%20%26%207",
        "#find=3+%26+8+%26+7",
        "#find=3%252C8%252C7",
        "#find=3,8,7).",
        "#find=3,8,7%3E",
        "#find=3D3,8,=\r\n7&view=3Dindex",
        "#find=3,8,7%26view%3Dindex",
        "%23find%3D3%2520%2526%25208%2520%2526%25207%26view%3Dindex",
        "#find=cos+%CE%B8+%3D+1%2F7",
    ] {
        let reading = find::read(&value(link, "find")).reading.expect(link);
        assert!(reading.words.starts_with("the class (3, 2)"), "{link}");
        assert!(!link.contains("view") || value(link, "view") == "index", "{link}");
    }
}

#[test]
fn a_lesson_and_a_list_of_parts_stay_whole() {
    assert_eq!(value("#own=3Dx_", "own"), "3Dx_");
    for end in ["A", "-", "_", "__"] {
        let own = "aZ09-_3D".repeat(3990) + end;
        let lines: Vec<_> = own.as_bytes().chunks(72).map(String::from_utf8_lossy).collect();
        for link in [
            format!("#hide=shape,size,tools&own={own}"),
            format!("<https://example.org/#hide=shape,si\r\nze,tools&own={}>.", lines.join("\r\n")),
            format!("#hide=shape,size,tools&own={})", lines.join("\n> ")),
            format!("#hide=shape%2Csize%2Ctools&amp;own={}", lines.join("%0D%0A%20")),
            format!("#hide=3Dshape,size,tools&own=3D{}", lines.join("=\r\n")),
            format!("#own={own};hide=shape,size,tools."),
        ] {
            assert!(value(&link, "own") == own, "{}", &link[..60]);
            assert_eq!(value(&link, "hide"), "shape,size,tools");
        }
    }
}
