//! The spread of timed runs, and whether two sets of them differ.

#[derive(Clone)]
pub struct Sample(pub Vec<f64>);

impl FromIterator<f64> for Sample {
    fn from_iter<I: IntoIterator<Item = f64>>(values: I) -> Sample {
        Sample(values.into_iter().collect())
    }
}

impl Sample {
    pub fn mean(&self) -> f64 {
        self.0.iter().sum::<f64>() / self.count()
    }

    pub fn min(&self) -> f64 {
        self.0.iter().copied().fold(f64::INFINITY, f64::min)
    }

    pub fn max(&self) -> f64 {
        self.0.iter().copied().fold(0.0, f64::max)
    }

    /// The standard deviation, which one run does not have.
    pub fn deviation(&self) -> Option<f64> {
        let mean = self.mean();
        let squares: f64 = self.0.iter().map(|value| (value - mean).powi(2)).sum();
        (self.0.len() > 1).then(|| (squares / (self.count() - 1.0)).sqrt())
    }

    fn count(&self) -> f64 {
        self.0.len() as f64
    }

    /// Whether chance could explain the difference of the means: Welch's t-test, two-sided, at 5%.
    pub fn is_within_noise_of(&self, other: &Sample) -> Option<bool> {
        let [own, others] = [self.deviation()?.powi(2) / self.count(), other.deviation()?.powi(2) / other.count()];
        let freedom =
            (own + others).powi(2) / (own.powi(2) / (self.count() - 1.0) + others.powi(2) / (other.count() - 1.0));
        Some((self.mean() - other.mean()).abs() <= critical_t(freedom) * (own + others).sqrt())
    }
}

/// Fewer degrees of freedom are assumed where the table has a gap, which errs towards calling a difference noise.
fn critical_t(freedom: f64) -> f64 {
    const TABLE: [(f64, f64); 12] = [
        (60., 2.000),
        (30., 2.042),
        (20., 2.086),
        (15., 2.131),
        (10., 2.228),
        (8., 2.306),
        (7., 2.365),
        (6., 2.447),
        (5., 2.571),
        (4., 2.776),
        (3., 3.182),
        (2., 4.303),
    ];
    TABLE.iter().find(|(least, _)| freedom >= *least).map_or(12.706, |(_, value)| *value)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_difference_counts_only_if_it_stands_out_of_the_spread() {
        let base = Sample(vec![10.0, 11.0, 12.0, 13.0, 14.0]);
        let shifted = |by: f64| base.0.iter().map(|value| value + by).collect::<Sample>();
        assert_eq!((base.mean(), base.deviation()), (12.0, Some(2.5f64.sqrt())));
        // The standard error of the difference is 1, with 8 degrees of freedom.
        assert_eq!(base.is_within_noise_of(&shifted(2.2)), Some(true));
        assert_eq!(base.is_within_noise_of(&shifted(2.4)), Some(false));
        assert_eq!(base.is_within_noise_of(&Sample(vec![99.0])), None);
    }
}
