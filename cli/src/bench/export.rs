//! The results as JSON and as SVG.

use super::table::{spread, verdict};
use super::{Results, Row};
use crate::units::size;
use serde_json::json;
use std::fmt::Write;

const COLOURS: [&str; 3] = ["#2a9d6f", "#d9882b", "#8e6bbf"];
const WIDTH: usize = 720;
const ROW_HEIGHT: usize = 28;
const BAR_START: f64 = 100.0;
const BAR_LENGTH: f64 = 460.0;

pub fn json(results: &Results) -> String {
    let native = &results.rows[0].times;
    let row = |(index, row): (usize, &Row)| {
        json!({
            "name": row.name.to_lowercase().replace(' ', "-"),
            "seconds": row.times.0,
            "mean_seconds": row.times.mean(),
            "deviation_seconds": row.times.deviation(),
            "min_seconds": row.times.min(),
            "max_seconds": row.times.max(),
            "cpu_seconds": row.processor,
            "peak_memory_bytes": row.peak_bytes,
            "size_bytes": row.size_bytes,
            "build_seconds": row.build_seconds,
            "ratio_to_native": row.times.mean() / native.mean(),
            "within_noise_of_native": native.is_within_noise_of(&row.times).filter(|_| index > 0),
        })
    };
    let rows: Vec<_> = results.rows.iter().enumerate().map(row).collect();
    format!("{:#}\n", json!({"program": results.title, "runs": native.0.len(), "results": rows}))
}

fn escape(text: &str) -> String {
    let legal = text.replace(['\u{fffe}', '\u{ffff}'], " ");
    legal.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;")
}

/// The elements so far, and the top of the next row.
struct Chart {
    body: String,
    top: usize,
}

struct Bar {
    value: f64,
    /// The least and the greatest.
    range: Option<[f64; 2]>,
    label: String,
}

impl Chart {
    fn text(&mut self, x: f64, attributes: &str, text: &str) {
        _ = writeln!(self.body, r#"<text x="{x:.1}" y="{}"{attributes}>{}</text>"#, self.top + 15, escape(text));
    }

    fn line(&mut self, attributes: &str, text: &str) {
        self.text(16.0, attributes, text);
        self.top += ROW_HEIGHT;
    }

    fn bars(&mut self, heading: &str, rows: &[Row], bar: impl Fn(&Row) -> Bar) {
        self.line(r##" fill="#666""##, heading);
        let end = |bar: &Bar| bar.range.map_or(bar.value, |[_, greatest]| greatest);
        let scale = BAR_LENGTH / rows.iter().map(|row| end(&bar(row))).fold(f64::MIN_POSITIVE, f64::max);
        for (row, colour) in rows.iter().zip(COLOURS) {
            let (bar, top) = (bar(row), self.top);
            let width = (bar.value * scale).max(1.0);
            _ = writeln!(
                self.body,
                r#"<rect x="{BAR_START}" y="{top}" width="{width:.1}" height="20" fill="{colour}"/>"#
            );
            if let Some([from, to]) = bar.range.map(|range| range.map(|value| BAR_START + value * scale)) {
                let (top, middle) = (top + 6, top + 10);
                let path = format!("M{from:.1} {top}v8M{from:.1} {middle}H{to:.1}M{to:.1} {top}v8");
                _ = writeln!(self.body, r##"<path d="{path}" stroke="#222"/>"##);
            }
            self.text(BAR_START + end(&bar) * scale + 8.0, "", &bar.label);
            self.line("", row.name);
        }
        self.top += ROW_HEIGHT / 4;
    }
}

pub fn svg(results: &Results) -> String {
    let (mut chart, rows) = (Chart { body: String::new(), top: 14 }, &results.rows);
    chart.line(r#" font-size="16" font-weight="bold""#, &results.title);
    chart.bars("Time: the mean, with the fastest and the slowest run", rows, |row| Bar {
        value: row.times.mean(),
        range: Some([row.times.min(), row.times.max()]),
        label: spread(row),
    });
    chart.bars("Peak memory", rows, |row| Bar {
        value: row.peak_bytes as f64,
        range: None,
        label: size(row.peak_bytes),
    });
    rows[1..].iter().for_each(|rival| chart.line("", &verdict(&rows[0], rival)));
    let (body, height, title) = (chart.body, chart.top + 8, escape(&results.title));
    format!(
        r##"<svg xmlns="http://www.w3.org/2000/svg" width="{WIDTH}" height="{height}" viewBox="0 0 {WIDTH} {height}" font-family="sans-serif" font-size="13" fill="#222">
<title>{title}</title>
<rect width="100%" height="100%" fill="#fff"/>
{body}</svg>
"##
    )
}
