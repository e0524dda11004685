//! What the browser keeps from one visit to the next. A sandboxed frame refuses all of it.

use js_sys::{Date, Math};

use super::dom;
use crate::{
    editor::{DraftKey, Storage, StorageFault},
    state::{Named, ThemeName},
};

/// `www/start.js` reads this one too.
const THEME: &str = "hexwell-theme";
const VISITED: &str = "hexwell-visited";
const OPEN_DRAFT: &str = "hexwell-open-draft";
const DRAFT_PREFIX: &str = "hexwell-draft-";

fn local() -> Option<web_sys::Storage> {
    dom::window().local_storage().ok().flatten()
}

fn read(name: &str) -> Option<String> {
    local()?.get_item(name).ok().flatten()
}

/// Notes the visit, and says whether it is the first. Where storage is refused, every one is.
pub fn note_visit() -> bool {
    let is_first = read(VISITED).is_none();
    if let Some(storage) = local() {
        let _ = storage.set_item(VISITED, "1");
    }
    is_first
}

/// The theme that was chosen in Display.
pub fn theme() -> Option<ThemeName> {
    ThemeName::from_name(&read(THEME)?).ok()
}

pub fn keep_theme(theme: Option<ThemeName>) {
    let Some(storage) = local() else { return };
    let _ = match theme {
        Some(theme) => storage.set_item(THEME, theme.name()),
        None => storage.remove_item(THEME),
    };
}

/// Notes which draft this tab has open. It is for [`open_draft`] after a reload.
pub fn note_open_draft(mark: Option<&str>) {
    let Ok(Some(storage)) = dom::window().session_storage() else { return };
    let _ = match mark {
        Some(mark) => storage.set_item(OPEN_DRAFT, mark),
        None => storage.remove_item(OPEN_DRAFT),
    };
}

pub fn open_draft() -> Option<String> {
    dom::window().session_storage().ok()??.get_item(OPEN_DRAFT).ok()?
}

/// Each draft is a lesson file, under a name of its own.
pub struct DraftStorage;

fn name_of(key: DraftKey) -> String {
    format!("{DRAFT_PREFIX}{}", key.0)
}

impl Storage for DraftStorage {
    fn keys(&self) -> Vec<DraftKey> {
        let Some(storage) = local() else { return Vec::new() };
        let key_at = |position| {
            let name = storage.key(position).ok()??;
            name.strip_prefix(DRAFT_PREFIX)?.parse().ok().map(DraftKey)
        };
        (0..storage.length().unwrap_or(0)).filter_map(key_at).collect()
    }

    /// The time in microseconds, of which the last three digits are left to chance.
    fn new_key(&self) -> DraftKey {
        DraftKey(((Date::now() + Math::random()) * 1000.0) as u64)
    }

    fn read(&self, key: DraftKey) -> Option<String> {
        read(&name_of(key))
    }

    fn write(&self, key: DraftKey, text: &str) -> Result<(), StorageFault> {
        let storage = local().ok_or(StorageFault::Refused)?;
        storage.set_item(&name_of(key), text).map_err(|_| StorageFault::Full)
    }

    fn remove(&self, key: DraftKey) {
        if let Some(storage) = local() {
            let _ = storage.remove_item(&name_of(key));
        }
    }
}
