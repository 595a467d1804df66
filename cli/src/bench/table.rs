//! The results for a terminal: a table, a bar chart and a verdict.

use super::{Results, Row};
use crate::units::{number, size, time};
use anstyle::{AnsiColor, Style};
use std::fmt::Write;

const BAR_WIDTH: f64 = 50.0;
const COLOURS: [AnsiColor; 3] = [AnsiColor::Green, AnsiColor::Yellow, AnsiColor::Magenta];

pub fn text(results: &Results) -> String {
    let (bold, runs) = (Style::new().bold(), results.rows[0].times.0.len());
    let runs = if runs == 1 { "1 run".to_owned() } else { format!("{runs} runs") };
    let mut out = format!("{bold}{}{bold:#}: the same output on both targets, {runs} each\n\n", results.title);
    let line = |[name, mean, fastest, slowest, memory, size, build]: [&str; 7]| {
        format!("{name:9} {mean:>18} {fastest:>9} {slowest:>9} {memory:>9} {size:>9} {build:>9}\n")
    };
    out += &line(["", "time", "fastest", "slowest", "memory", "size", "build"]);
    for row in &results.rows {
        let [fastest, slowest, build] = [row.times.min(), row.times.max(), row.build_seconds].map(time);
        out +=
            &line([row.name, &spread(row), &fastest, &slowest, &size(row.peak_bytes), &size(row.size_bytes), &build]);
    }
    out.push('\n');
    let longest = results.rows.iter().map(|row| row.times.mean()).fold(0.0, f64::max);
    for (row, colour) in results.rows.iter().zip(COLOURS) {
        let (style, mean) = (colour.on_default(), row.times.mean());
        _ = writeln!(out, "{:9} {style}{}{style:#} {}", row.name, bar(mean / longest * BAR_WIDTH), time(mean));
    }
    out.push('\n');
    results.rows[1..].iter().fold(out, |out, rival| out + &verdict(&results.rows[0], rival) + "\n")
}

/// The mean, and the standard deviation.
pub fn spread(row: &Row) -> String {
    time(row.times.mean()) + &row.times.deviation().map(|it| format!(" ± {}", time(it))).unwrap_or_default()
}

fn bar(width: f64) -> String {
    let eighths = ((width * 8.0).round() as usize).max(1);
    "█".repeat(eighths / 8) + ["", "▏", "▎", "▍", "▌", "▋", "▊", "▉"][eighths % 8]
}

pub fn verdict(native: &Row, rival: &Row) -> String {
    let (ratio, name) = (rival.times.mean() / native.times.mean(), rival.name);
    // A lead is never rounded up.
    let factor = |ratio: f64| {
        let scale = if ratio < 10.0 {
            100.0
        } else if ratio < 100.0 {
            10.0
        } else {
            1.0
        };
        number((ratio * scale).floor() / scale)
    };
    let claim = match ratio >= 1.0 {
        true => format!("Native is {} times as fast as the {name}", factor(ratio)),
        false => format!("The {name} is {} times as fast as native", factor(1.0 / ratio)),
    };
    match native.times.is_within_noise_of(&rival.times) {
        Some(true) => format!("The difference between native and the {name} is within the noise."),
        Some(false) => format!("{claim}."),
        None => format!("{claim}, but one run cannot tell that from noise."),
    }
}
