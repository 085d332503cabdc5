//! Symmetric sparse matrices over the unknowns that constraints leave, and their Cholesky factors.

use faer::dyn_stack::{MemBuffer, MemStack};
use faer::sparse::linalg::SupernodalThreshold;
use faer::sparse::linalg::cholesky::{
    CholeskySymbolicParams, LltRef, SymbolicCholesky, SymmetricOrdering, factorize_symbolic_cholesky,
};
use faer::sparse::{SparseColMatRef, SymbolicSparseColMatRef};
use faer::{Conj, MatMut, Par, Side};

/// A node's freedom, as a sum of up to two unknowns with their factors. With none it is fixed.
#[derive(Clone, Copy, Debug, Default)]
pub struct Freedom {
    terms: [(usize, f64); 2],
    count: usize,
}

impl Freedom {
    pub fn of(terms: impl IntoIterator<Item = (usize, f64)>) -> Freedom {
        let mut freedom = Freedom::default();
        for term in terms {
            freedom.terms[freedom.count] = term;
            freedom.count += 1;
        }
        freedom
    }

    pub fn terms(&self) -> &[(usize, f64)] {
        &self.terms[..self.count]
    }

    pub fn value(&self, unknowns: &[f64]) -> f64 {
        self.terms().iter().map(|(unknown, factor)| factor * unknowns[*unknown]).sum()
    }
}

/// Hands out the unknowns' numbers.
#[derive(Default)]
pub struct Unknowns(pub usize);

impl Unknowns {
    pub fn add(&mut self) -> usize {
        self.0 += 1;
        self.0 - 1
    }
}

/// The upper triangles of `M` matrices of one pattern, as entries that have yet to be summed.
pub struct Summands<const M: usize> {
    size: usize,
    entries: Vec<(u32, u32, [f64; M])>,
}

impl<const M: usize> Summands<M> {
    pub fn new(size: usize) -> Self {
        Summands { size, entries: Vec::with_capacity(32 * size) }
    }

    pub fn add<const N: usize>(&mut self, freedoms: &[Freedom; N], matrices: &[[[f64; N]; N]; M]) {
        for (j, of_column) in freedoms.iter().enumerate() {
            for &(column, by) in of_column.terms() {
                for (i, of_row) in freedoms.iter().enumerate() {
                    for &(row, factor) in of_row.terms().iter().filter(|(row, _)| *row <= column) {
                        let values = std::array::from_fn(|matrix| by * factor * matrices[matrix][i][j]);
                        self.entries.push((row as u32, column as u32, values));
                    }
                }
            }
        }
    }

    pub fn finish(self) -> (Pattern, [Vec<f64>; M]) {
        let mut ends = vec![0; self.size + 1];
        self.entries.iter().for_each(|(_, column, _)| ends[*column as usize + 1] += 1);
        (0..self.size).for_each(|column| ends[column + 1] += ends[column]);
        let (mut order, mut next) = (vec![0; self.entries.len()], ends.clone());
        for (index, (_, column, _)) in self.entries.iter().enumerate() {
            order[next[*column as usize]] = index as u32;
            next[*column as usize] += 1;
        }
        let (mut starts, mut rows, mut values) = (vec![0], Vec::new(), std::array::from_fn(|_| Vec::new()));
        // Where each row last had an entry. One before this column's start is another column's.
        let mut places: Vec<Option<usize>> = vec![None; self.size];
        for column in ends.windows(2) {
            let start = rows.len();
            for &index in &order[column[0]..column[1]] {
                let (row, _, entry) = self.entries[index as usize];
                let place = places[row as usize].filter(|place| *place >= start).unwrap_or_else(|| {
                    rows.push(row);
                    values.iter_mut().for_each(|matrix: &mut Vec<f64>| matrix.push(0.0));
                    rows.len() - 1
                });
                places[row as usize] = Some(place);
                values.iter_mut().zip(entry).for_each(|(matrix, value)| matrix[place] += value);
            }
            starts.push(rows.len() as u32);
        }
        (Pattern { starts, rows }, values)
    }
}

/// Where an upper triangle has entries, by columns.
pub struct Pattern {
    starts: Vec<u32>,
    rows: Vec<u32>,
}

impl Pattern {
    pub fn size(&self) -> usize {
        self.starts.len() - 1
    }

    fn symbolic(&self) -> SymbolicSparseColMatRef<'_, u32> {
        SymbolicSparseColMatRef::new_unsorted_checked(self.size(), self.size(), &self.starts, None, &self.rows)
    }

    /// The symmetric matrix with these `values`, times a vector.
    pub fn times(&self, values: &[f64], vector: &[f64]) -> Vec<f64> {
        let mut product = vec![0.0; self.size()];
        for (column, range) in self.starts.windows(2).enumerate() {
            let (range, mut sum) = (range[0] as usize..range[1] as usize, 0.0);
            for (row, value) in self.rows[range.clone()].iter().map(|row| *row as usize).zip(&values[range]) {
                sum += value * vector[row];
                if row != column {
                    product[row] += value * vector[column];
                }
            }
            product[column] += sum;
        }
        product
    }

    /// Orders the unknowns so that the factors stay sparse.
    pub fn plan(&self) -> Option<Plan<'_>> {
        // The simplicial method uses no processor's own instructions, so it gives the same digits everywhere.
        let supernodal_flop_ratio_threshold = SupernodalThreshold::FORCE_SIMPLICIAL;
        let parameters = CholeskySymbolicParams { supernodal_flop_ratio_threshold, ..Default::default() };
        let symbolic = factorize_symbolic_cholesky(self.symbolic(), Side::Upper, SymmetricOrdering::Amd, parameters);
        Some(Plan { pattern: self, symbolic: symbolic.ok()? })
    }
}

pub struct Plan<'a> {
    pub pattern: &'a Pattern,
    symbolic: SymbolicCholesky<u32>,
}

impl Plan<'_> {
    /// `None` unless the matrix with these `values` is positive definite.
    pub fn factor(&self, values: &[f64]) -> Option<Factor<'_>> {
        let (symbolic, matrix) = (&self.symbolic, SparseColMatRef::new(self.pattern.symbolic(), values));
        let mut factor = vec![0.0; symbolic.len_val()];
        let mut scratch = MemBuffer::new(symbolic.factorize_numeric_llt_scratch::<f64>(Par::Seq, Default::default()));
        let stack = MemStack::new(&mut scratch);
        symbolic
            .factorize_numeric_llt(
                &mut factor,
                matrix,
                Side::Upper,
                Default::default(),
                Par::Seq,
                stack,
                Default::default(),
            )
            .ok()?;
        Some(Factor { symbolic, values: factor })
    }
}

pub struct Factor<'a> {
    symbolic: &'a SymbolicCholesky<u32>,
    values: Vec<f64>,
}

impl Factor<'_> {
    pub fn solve(&self, mut vector: Vec<f64>) -> Vec<f64> {
        let mut scratch = MemBuffer::new(self.symbolic.solve_in_place_scratch::<f64>(1, Par::Seq));
        let column = MatMut::from_column_major_slice_mut(&mut vector, self.symbolic.nrows(), 1);
        let factor = LltRef::new(self.symbolic, &self.values);
        factor.solve_in_place_with_conj(Conj::No, column, Par::Seq, MemStack::new(&mut scratch));
        vector
    }
}
