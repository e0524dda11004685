use js_sys::Array;
use wasm_bindgen::{JsCast, JsValue};

use crate::notation::number;

/// 2⁵³ − 1.
const LARGEST_EXACT_NUMBER: f64 = 9_007_199_254_740_991.0;

/// A number, a BigInt or a string as text for the one number parser.
fn text(value: &JsValue) -> Result<String, String> {
    match (value.as_f64(), value.as_string()) {
        (Some(number), _) if number.fract() != 0.0 => Err(format!("{number} is not a whole number.")),
        (Some(number), _) if number.abs() > LARGEST_EXACT_NUMBER => {
            Err("A number past 2⁵³ is too large to be exact. Pass a BigInt or a string, up to the limit of 10¹⁸.".into())
        }
        (Some(number), _) => Ok((number as i64).to_string()),
        (_, Some(text)) => Ok(text),
        _ if value.is_bigint() => Ok(i64::try_from(value.clone()).map_err(|_| "It is too large: the limit is 10¹⁸.")?.to_string()),
        _ => Err("An integer is needed, as a number, a BigInt or a string.".into()),
    }
}

pub fn integer(name: &str, value: &JsValue) -> Result<i64, String> {
    text(value).and_then(|text| number::integer(&text)).map_err(|why| format!("{name}: {why}"))
}

pub fn positive(name: &str, value: &JsValue) -> Result<u64, String> {
    text(value).and_then(|text| number::positive(&text)).map_err(|why| format!("{name}: {why}"))
}

/// A number that may have a fraction.
pub fn decimal(value: &JsValue) -> Option<f64> {
    value.as_f64().or_else(|| number::decimal(&text(value).ok()?).ok())
}

pub fn pair_of(value: &JsValue) -> Result<[JsValue; 2], String> {
    let array = value.dyn_ref::<Array>().filter(|array| array.length() == 2);
    array
        .map(|array| [array.get(0), array.get(1)])
        .ok_or("A basis must be [[x1, y1], [x2, y2]].".into())
}
