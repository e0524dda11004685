//! `tests/data`: answers from PARI/GP, mpmath and brute force, and sequences from the OEIS.

use std::{collections::BTreeSet, fmt::Debug, str::FromStr};

use hexwell::math::{Census, Conic, Eisenstein, Index, SimilarityClass, Sublattice, SurveyRun};
use serde_json::Value;

fn cases(key: &str) -> Vec<Value> {
    let all: Value = serde_json::from_str(include_str!("../data/computed.json")).unwrap();
    let cases = all[key].as_array().unwrap().clone();
    assert!(!cases.is_empty());
    cases
}

fn sequence(key: &str) -> Vec<u64> {
    let all: Value = serde_json::from_str(include_str!("../data/oeis.json")).unwrap();
    serde_json::from_value(all[key]["terms"].clone()).unwrap()
}

fn int<T: FromStr<Err: Debug>>(value: &Value) -> T {
    value.as_str().unwrap().parse().unwrap()
}

fn ints<T: FromStr<Err: Debug>, const N: usize>(value: &Value) -> [T; N] {
    std::array::from_fn(|i| int(&value[i]))
}

fn fields<const N: usize>(case: &Value, keys: [&str; N]) -> [u64; N] {
    keys.map(|key| int(&case[key]))
}

fn assert_snr(snr: f64, case: &Value) {
    assert!((snr - case["snr"].as_f64().unwrap()).abs() < 1e-9, "{snr} for {case}");
}

#[test]
fn similarity_classes() {
    for case in cases("similarityClass") {
        let class = SimilarityClass::new(int(&case["m"]), int(&case["n"])).unwrap();
        assert_eq!(class.triple().upper().sides(), ints::<u64, 3>(&case["triple"]));
        assert_eq!([class.minimum(), class.index()], fields(&case, ["minimum", "index"]));
        assert_eq!(class.cosine(), ints(&case["cos"]).into());
        let path: Vec<[u64; 2]> = case["path"].as_array().unwrap().iter().map(ints).collect();
        let runs = class.path().into_iter().map(|run| [run.generator.number().into(), run.length]);
        assert_eq!(runs.collect::<Vec<_>>(), path);
    }
}

#[test]
fn indices() {
    for case in cases("index") {
        let families = Index::new(int(&case["J"])).unwrap().classes();
        let members = families.iter().map(|family| family.sublattice_count()).sum();
        assert_eq!(
            [families.len() as u64, members],
            fields(&case, ["classCount", "sublatticeCount"])
        );
        for (family, best) in families.iter().zip(case["best"].as_array().unwrap()) {
            let (m, n) = family.class().pair();
            let expected = fields(best, ["m", "n", "minimum", "sublatticeCount"]);
            assert_eq!([m, n, family.minimum(), family.sublattice_count()], expected);
            assert_snr(family.snr(), best);
        }
    }
}

#[test]
fn descriptions() {
    for case in cases("describe") {
        let basis = [0, 1].map(|i| ints(&case["basis"][i])).map(|[x, y]| Eisenstein::new(x, y));
        let lattice = Sublattice::new(basis).unwrap();
        let form = lattice.form();
        assert_eq!(lattice.index(), int::<u64>(&case["index"]));
        assert_eq!([form.a, form.b, form.c], ints::<u128, 3>(&case["form"]));
        assert_eq!(lattice.is_well_rounded(), case["wellRounded"]);
        assert_snr(lattice.snr(), &case);
    }
}

#[test]
fn censuses() {
    for case in cases("census") {
        let c = Census::new(int(&case["J"])).unwrap();
        assert_eq!(
            [
                c.count(),
                c.up_to_rotation(),
                c.up_to_symmetry(),
                c.up_to_isometry(),
                c.best().minimum()
            ],
            fields(&case, ["count", "upToRotation", "upToSymmetry", "upToIsometry", "bestMinimum"])
        );
    }
}

#[test]
fn best_sublattices() {
    let cases: Vec<Value> = serde_json::from_str(include_str!("../data/best.json")).unwrap();
    assert!(!cases.is_empty());
    for case in cases {
        let census = Census::new(int(&case["J"])).unwrap();
        let best = census.best();
        assert_eq!(
            [best.index(), census.count(), best.minimum()],
            fields(&case, ["J", "count", "bestMinimum"])
        );
    }
}

#[test]
fn surveys() {
    for case in cases("survey") {
        let survey = SurveyRun::new(int(&case["upTo"])).unwrap().finish();
        let counts = || survey.class_counts().iter().map(|&count| u64::from(count));
        assert_eq!(
            [
                counts().sum(),
                counts().max().unwrap(),
                counts().filter(|&count| count > 0).count() as u64
            ],
            fields(&case, ["classes", "mostAtOneIndex", "indicesAttained"])
        );
    }
}

#[test]
fn conics() {
    for case in cases("conic") {
        let conic = Conic::new(ints(&case["coefficients"])).unwrap();
        let point = conic.base_point().ok();
        assert_eq!(point.is_some(), case["solvable"]);
        assert!(point.is_none_or(|point| crate::conic::solves(conic, point.map(i128::from))));
    }
}

#[test]
fn oeis_sequences() {
    let check = |key: &str, terms: &mut dyn Iterator<Item = u64>| {
        let expected = sequence(key);
        assert_eq!(terms.take(expected.len()).collect::<Vec<_>>(), expected, "{key}");
    };
    let censuses = || (1..).map(|j| Census::new(j).unwrap());
    check("A003051", &mut censuses().map(|census| census.up_to_symmetry()));
    check("A006984", &mut censuses().map(|census| census.best().minimum()));
    let indices: BTreeSet<_> =
        crate::tree::descend(500).into_iter().map(SimilarityClass::index).collect();
    check("A089025", &mut indices.into_iter());
}
