use hexwell::math::Sublattice;

use super::{
    Cell, Table,
    scripts::{
        GP_BETWEEN_PIECES, GP_ROWS_START, SAGE_ROWS_END, SAGE_ROWS_START, gp_selection,
        sage_selection,
    },
};
use crate::{notation::number::trimmed, render::TableFormat};

/// The `version` of a JSON export. It changes only if the meaning of a field does.
const JSON_VERSION: u32 = 1;
/// Spreadsheets keep 15 digits.
const ROUNDED_FROM: u128 = 10u128.pow(15);
const ROWS_IN_A_PIECE: usize = 50;

/// A table's text, in pieces of a few rows, so that a long one need not hold up the page.
pub struct Writer {
    format: TableFormat,
    table: Table,
    rows: usize,
    text: String,
    long_integers: bool,
    finished: bool,
}

impl Writer {
    /// `link` and `selection` are those of the state that the table comes from.
    pub fn new(format: TableFormat, table: Table, link: &str, selection: &Sublattice) -> Self {
        let Table { name, columns, .. } = &table;
        let text = match format {
            TableFormat::Csv => format!("{columns}\r\n"),
            TableFormat::Json => format!(
                "{{\n  \"format\": \"hexwell\",\n  \"version\": {JSON_VERSION},\n  \"link\": \"#{link}\",\n  \"table\": \"{name}\",\n  \"rows\": ["
            ),
            TableFormat::Gp => format!(
                "\\\\ Made with Hexwell: #{link}\n{}\\\\ The table \"{name}\", with the columns {columns}.\n{GP_ROWS_START}",
                gp_selection(selection)
            ),
            TableFormat::Sage => format!(
                "# Made with Hexwell: #{link}\n{}# The table \"{name}\", with the columns {columns}.\n{SAGE_ROWS_START}",
                sage_selection(selection)
            ),
        };
        Self { format, table, rows: 0, text, long_integers: false, finished: false }
    }

    /// What the reader should know of the rows written so far.
    pub fn warning(&self) -> Option<&'static str> {
        let warning = "Some integers have more than 15 digits, which a spreadsheet will round. Import those columns as text.";
        (self.format == TableFormat::Csv && self.long_integers).then_some(warning)
    }

    fn push_row(&mut self, row: &[Cell]) {
        let (open, between, close) = match self.format {
            TableFormat::Csv => ("", ",", "\r\n"),
            TableFormat::Json => (if self.rows == 0 { "\n    {" } else { ",\n    {" }, ", ", "}"),
            TableFormat::Sage => (if self.rows == 0 { "\n[" } else { ",\n[" }, ", ", "]"),
            TableFormat::Gp => ("listput(rows, [", ", ", "]);\n"),
        };
        self.rows += 1;
        for (at, (cell, column)) in row.iter().zip(self.table.columns.split(',')).enumerate() {
            self.text += if at == 0 { open } else { between };
            if self.format == TableFormat::Json {
                self.text += &format!("\"{column}\": ");
            }
            self.long_integers |=
                matches!(cell, Cell::Integer(value) if value.unsigned_abs() >= ROUNDED_FROM);
            self.text += &match (cell, self.format) {
                // Most JSON readers would round a bare integer past 2⁵³.
                (Cell::Integer(value), TableFormat::Json) => format!("\"{value}\""),
                (Cell::Integer(value), _) => value.to_string(),
                (Cell::Real(value), _) => trimmed(*value, 10),
                (Cell::Truth(value), TableFormat::Gp) => u8::from(*value).to_string(),
                (Cell::Truth(value), _) => value.to_string(),
                (Cell::Word(word), TableFormat::Csv) => word.clone(),
                (Cell::Word(word), _) => format!("\"{word}\""),
                (Cell::Missing, TableFormat::Csv) => String::new(),
                (Cell::Missing, TableFormat::Json | TableFormat::Sage) => "null".into(),
                (Cell::Missing, TableFormat::Gp) => "[]".into(),
            };
        }
        self.text += close;
    }
}

impl Iterator for Writer {
    type Item = String;

    fn next(&mut self) -> Option<String> {
        if self.finished {
            return None;
        }
        for _ in 0..ROWS_IN_A_PIECE {
            let Some(row) = self.table.rows.next() else {
                self.finished = true;
                break;
            };
            self.push_row(&row);
        }
        self.text += match (self.format, self.finished) {
            (TableFormat::Json, true) => "\n  ]\n}\n",
            (TableFormat::Sage, true) => SAGE_ROWS_END,
            (TableFormat::Gp, false) => GP_BETWEEN_PIECES,
            (TableFormat::Csv, _)
            | (TableFormat::Json | TableFormat::Sage, false)
            | (TableFormat::Gp, true) => "",
        };
        Some(std::mem::take(&mut self.text))
    }
}
