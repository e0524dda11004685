use hexwell::math::SimilarityClass;

use super::*;
use crate::{
    state::{
        tests::{open, random_action},
        values::class_text,
    },
    views::opening_state,
};

#[test]
fn mangled_links_open_as_the_clean_one() {
    let clean = open("m=18&n=11&J=1925&view=index");
    assert_eq!(
        (clean.selection.pair(), clean.index(), clean.view),
        (Some((18, 11)), 1925, "index")
    );
    for link in [
        "#M=18&N=11&j=1925&VIEW=Index",
        "?m=18&amp;n=11&AMP;J=1925&amp;amp;view=index",
        "#m=18&#38;n=11&#38;J=1925&#38;view=index",
        "%23m%3D18%26n%3D11%26J%3D1%2C925%26view%3Dindex",
        "#m%253D18%2526n%253D11%2526J%253D1925%2526view%253Dindex",
        "#view=index&J=1925&n=11&m=18).",
        "#m=18&n=11&view=index&J=5^(2)*77)",
        "<https://example.org/hexwell/?utm_source=x#m=18&n=11&J=1925&view=index>,",
        "#!/m=18&n=11&J=1+925&view=index&fbclid=a=b&utm_m=7&&",
        "?m=3&J=8#m=18&n=11&J=1.925e+3&view=index",
        "#m=18;n=11;J=1925;view=index",
        "#m=3D18&n=3D11&J=3D1925&view=3Dindex",
        "# m = 18 & n=%EF%BC%91%EF%BC%91&J=19\r\n25&view=index%20",
    ] {
        assert_eq!(open(link), clean, "{link}");
    }
}

#[test]
fn a_bad_value_is_named_and_the_others_apply() {
    let current = open("m=9&n=7");
    let (state, problems) = read("m=4&n=3&J=1.925&view=shapes&theme=<b>", &current);
    assert_eq!((state.selection.pair(), state.view, state.theme), (Some((4, 3)), "shapes", None));
    assert!(
        problems[0].contains("J")
            && problems[0].contains("ambiguous")
            && problems[1].contains("theme")
    );

    let (state, problems) = read("J=9^9^9&view=index", &current);
    assert_eq!((state.selection, state.view, problems.len()), (current.selection, "index", 1));

    let (state, problems) = read(&"m=4&".repeat(250_000), &current);
    assert!(state == current && problems[0].contains("too long"));
}

#[test]
fn basis_wins_and_the_pair_goes_in_whole() {
    assert_eq!(open("m=4&n=3&J=45&basis=2,0,0,5").index(), 10);
    assert_eq!(open("m=1&n=1").index(), 1);
    assert_eq!(open("angle=81.8&bound=100").selection.pair(), Some((3, 2)));
}

#[test]
fn any_state_survives_its_link() {
    let mut rng = fastrand::Rng::with_seed(10);
    let mut state = opening_state();
    for _ in 0..6000 {
        let before = state.clone();
        if state.apply(random_action(&mut rng)).is_err() {
            assert_eq!(state, before);
        }
        // That hidden answers have been revealed is the one thing that no link holds.
        state.set_hidden(state.hidden);
        let link = write(&state);
        assert_eq!(open(&link), state, "{link}");
    }
}

#[test]
fn the_fullest_tree_fits_in_a_link() {
    let large = |skip| {
        (400_000_000..).filter_map(|n| SimilarityClass::new(2 * n - 1, n).ok()).skip(skip).take(300)
    };
    let mut state = open("lesson=4&step=2");
    state.run("open", &large(0).map(class_text).collect::<Vec<_>>().join("/")).unwrap();
    state.run("closed", &large(300).map(class_text).collect::<Vec<_>>().join("/")).unwrap();
    assert!(write(&state).len() < MAX_LENGTH - 1000);
    assert_eq!(open(&write(&state)), state);
}

#[test]
fn noise_gives_a_state_whose_link_is_clean() {
    let mut rng = fastrand::Rng::with_seed(11);
    let keys: Vec<_> = key_names(&opening_state()).collect();
    let pieces = [
        "1", "2", "3", "75", "-", ",", ",", ",", "e17", "0", ".", "%", "%ff", "é", "=", "@", "/",
        ")", "none",
    ];
    for _ in 0..20_000 {
        let mut link = String::new();
        for _ in 0..rng.usize(1..5) {
            link += &format!("&{}=", keys[rng.usize(..keys.len())]);
            link.extend((0..rng.usize(..8)).map(|_| pieces[rng.usize(..pieces.len())]));
        }
        let state = read(&link, &opening_state()).0;
        assert_eq!(open(&write(&state)).selection, state.selection, "{link}");
    }
}

#[test]
fn find_selects_from_a_link_and_later_keys_build_on_it() {
    for (link, same) in [
        ("find=5,21,19&view=index", "m=5&n=3&view=index"),
        ("find=m=9+n=7", "m=9&n=7"),
        ("find=cos%20%CE%B8%20%3D%2011%2F38&J=84", "m=5&n=3&J=84"),
        ("find=12%09100%0A0%097", "basis=12,100,0,7"),
        ("find=5+2w,2+5w", "m=5&n=3"),
        ("J=1%09925", "J=1925"),
    ] {
        assert_eq!(open(link), open(same), "{link}");
    }
    let (state, problems) = read("find=203,102", &open("m=4&n=3"));
    assert!(state.index() == 15 && problems[0].contains("ambiguous"));
}
