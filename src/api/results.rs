//! The shapes of the script API's results. Every integer is 64 bits or more, so it becomes a BigInt.

use hexwell::math::{Census, Family, SimilarityClass, Sublattice};
use serde::Serialize;
use serde_wasm_bindgen::Serializer;
use wasm_bindgen::JsValue;

use crate::{
    state::{State, link},
    web::address,
};

/// A JavaScript object with these fields, their names in camel case.
macro_rules! object {
    ($($(#[$attribute:meta])* $field:ident: $type:ty = $value:expr),+ $(,)?) => {{
        #[derive(Serialize)]
        #[serde(rename_all = "camelCase")]
        struct Object { $($(#[$attribute])* $field: $type),+ }
        let serializer = Serializer::new().serialize_large_number_types_as_bigints(true).serialize_missing_as_null(true);
        Object { $($field: $value),+ }.serialize(&serializer).unwrap_or(JsValue::NULL)
    }};
}

pub fn class(class: SimilarityClass) -> JsValue {
    object! {
        m: u64 = class.pair().0,
        n: u64 = class.pair().1,
        triple: [u64; 3] = class.triple().upper().sides(),
        minimum: u64 = class.minimum(),
        index: u64 = class.index(),
        cos: [u64; 2] = class.cosine().into(),
        path: Vec<[u64; 2]> = class.path().iter().map(|run| [run.generator.number().into(), run.length]).collect(),
    }
}

pub fn description(lattice: &Sublattice) -> JsValue {
    let form = lattice.form();
    object! {
        index: u64 = lattice.index(),
        form: [u128; 3] = [form.a, form.b, form.c],
        well_rounded: bool = lattice.is_well_rounded(),
        snr: f64 = lattice.snr(),
    }
}

pub fn family(family: &Family) -> JsValue {
    object! {
        m: u64 = family.class().pair().0,
        n: u64 = family.class().pair().1,
        minimum: u64 = family.minimum(),
        sublattice_count: u64 = family.sublattice_count(),
        snr: f64 = family.snr(),
    }
}

pub fn index((class_count, sublattice_count): (u64, u64), classes: JsValue) -> JsValue {
    object! {
        class_count: u64 = class_count,
        sublattice_count: u64 = sublattice_count,
        #[serde(with = "serde_wasm_bindgen::preserve")]
        classes: JsValue = classes,
    }
}

pub fn census(census: &Census) -> JsValue {
    object! {
        count: u64 = census.count(),
        up_to_rotation: u64 = census.up_to_rotation(),
        up_to_symmetry: u64 = census.up_to_symmetry(),
        up_to_isometry: u64 = census.up_to_isometry(),
        best_minimum: u64 = census.best().minimum(),
    }
}

pub fn base_point(point: Option<[i64; 3]>) -> JsValue {
    object! { solvable: bool = point.is_some(), point: Option<[i64; 3]> = point }
}

pub fn state(state: &State) -> JsValue {
    let (selection, text) = (&state.selection, link::write(state));
    object! {
        view: &'static str = state.view_name(),
        m: Option<u64> = selection.pair().map(|pair| pair.0),
        n: Option<u64> = selection.pair().map(|pair| pair.1),
        #[serde(rename = "J")]
        index: u64 = selection.lattice.index(),
        basis: [[i64; 2]; 2] = selection.lattice.basis().map(|vector| [vector.x, vector.y]),
        link: String = address::of(state),
        hash: String = format!("#{text}"),
    }
}
