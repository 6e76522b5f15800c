// Real matrices, by Eigen. sclang has checked that every element is finite.
#include "table.h"

// A namespace for each build, so that the linker never hands code for AVX2 to a processor without it.
#define JOINED(a, b) a##b
#define EIGEN_FOR(variant) JOINED(Eigen_, variant)
#define Eigen EIGEN_FOR(VARIANT)
#define EIGEN_MPL2_ONLY
#define EIGEN_NO_IO
#include <Eigen/Dense>
#include <algorithm>

namespace baryon::VARIANT {
namespace {

using Matrix = Eigen::MatrixXd;
using Vector = Eigen::VectorXd;
using Eigen::Index;

constexpr double epsilon = 0x1p-52;

// Eigen keeps a matrix column after column, so it sees a table as its transpose.
Eigen::Map<Matrix> transposeOf(const Table& table) {
    return {table.values<double>(), Index(table.columns), Index(table.rows)};
}

Matrix matrixOf(const Table& table) {
    return transposeOf(table).transpose();
}

void answerTranspose(Tables& reply, const Matrix& matrix) {
    transposeOf(reply.emplace_back(sizeof(double), matrix.cols(), matrix.rows())) = matrix;
}

void answer(Tables& reply, const Matrix& matrix) {
    transposeOf(reply.emplace_back(sizeof(double), matrix.rows(), matrix.cols())) = matrix.transpose();
}

Matrix times(const Matrix& a, const Matrix& b) {
    return a * b;
}

double norm1(const Matrix& matrix) {
    return matrix.cwiseAbs().colwise().sum().maxCoeff();
}

int exponentOf(double magnitude) {
    return magnitude == 0 ? 0 : std::clamp(std::ilogb(magnitude), -1022, 1022);
}

// Brings each column's largest element near 1 without rounding, and answers the factors.
Vector scaleColumns(Matrix& matrix) {
    Vector factors(matrix.cols());
    for (Index j = 0; j < matrix.cols(); ++j)
        matrix.col(j) *= factors[j] = std::ldexp(1.0, -exponentOf(matrix.col(j).cwiseAbs().maxCoeff()));
    return factors;
}

// [a, b] -> [a * b]
void product(Tables& request, Tables& reply) {
    require(request.size() == 2 && request[0].columns == request[1].rows);
    answerTranspose(reply, times(transposeOf(request[1]), transposeOf(request[0])));
}

// [a, b] -> [x, the determinant as a fraction and a power of two]. A system that is nearly singular, or
// whose factors grow, is left to sclang, which decides what counts as singular and can pivot completely.
void solve(Tables& request, Tables& reply) {
    require(request.size() == 2 && request[0].size() > 0);
    Matrix flipped = transposeOf(request[0]), b = matrixOf(request[1]);
    require(flipped.rows() == flipped.cols() && (b.size() == 0 || b.rows() == flipped.rows()));
    const Vector rowFactors = scaleColumns(flipped);
    Matrix a = flipped.transpose();
    const Vector columnFactors = scaleColumns(a);
    const Eigen::PartialPivLU<Matrix> lu(a);
    const Vector pivots = lu.matrixLU().diagonal();
    if (!(pivots.cwiseAbs().minCoeff() > 0 && lu.rcond() > 100 * epsilon &&
          lu.matrixLU().cwiseAbs().maxCoeff() <= 2 * double(a.rows() + 8)))
        return;
    Matrix x(0, 0);
    if (b.size() > 0) {
        b = rowFactors.asDiagonal() * b;
        x = lu.solve(b);
        const Matrix residual = b - times(a, x), correction = lu.solve(residual);
        x = columnFactors.asDiagonal() * (x + correction);
    }
    Vector determinant = Vector::Zero(2);
    determinant[0] = double(lu.permutationP().determinant());
    for (Index k = 0; k < a.rows(); ++k) {
        int exponent;
        determinant[0] = std::frexp(determinant[0] * pivots[k], &exponent);
        determinant[1] += exponent - std::ilogb(rowFactors[k]) - std::ilogb(columnFactors[k]);
    }
    answer(reply, x);
    answerTranspose(reply, determinant);
}

Matrix timesQ(const Eigen::HouseholderQR<Matrix>& qr, Matrix columns) {
    columns.applyOnTheLeft(qr.householderQ());
    return columns;
}

Matrix upperRows(const Eigen::HouseholderQR<Matrix>& qr, Index count) {
    Matrix rows = qr.matrixQR().topRows(count);
    for (Index i = 1; i < count; ++i)
        rows.row(i).head(std::min(i, rows.cols())).setZero();
    return rows;
}

// [a, the columns of q] -> [q, r]
void qr(Tables& request, Tables& reply) {
    require(request.size() == 2 && request[0].size() > 0 && countIn(request, 0) <= request[0].rows);
    Matrix a = matrixOf(request[0]);
    const Vector factors = scaleColumns(a);
    const Eigen::HouseholderQR<Matrix> factored(a);
    const Index count = Index(countIn(request, 0));
    answer(reply, timesQ(factored, Matrix::Identity(a.rows(), count)));
    answer(reply, upperRows(factored, count) * factors.cwiseInverse().asDiagonal());
}

// [a, b] -> [x, the condition number of a's scaled columns], for an a that is not wide.
void fit(Tables& request, Tables& reply) {
    require(request.size() == 2 && request[0].size() > 0 && request[0].rows >= request[0].columns &&
            request[0].rows == request[1].rows);
    Matrix a = matrixOf(request[0]), b = matrixOf(request[1]);
    const Index n = a.cols();
    const Vector factors = scaleColumns(a);
    const Eigen::HouseholderQR<Matrix> factored(a);
    const Matrix r = upperRows(factored, n);
    b.applyOnTheLeft(factored.householderQ().transpose());
    Matrix x = b.topRows(n), inverse = Matrix::Identity(n, n);
    r.triangularView<Eigen::Upper>().solveInPlace(x);
    r.triangularView<Eigen::Upper>().solveInPlace(inverse);
    answer(reply, factors.asDiagonal() * x);
    answer(reply, Matrix::Constant(1, 1, inverse.allFinite() ? norm1(r) * norm1(inverse) : INFINITY));
}

struct Singular {
    Matrix u, v;
    Vector values;

    template <class Solver>
    explicit Singular(const Solver& solver)
        : u(solver.matrixU()), v(solver.matrixV()), values(solver.singularValues()) {}

    bool givesBack(const Matrix& square) const {
        const double slack = 10 * double(square.rows()) * epsilon;
        const Matrix identity = Matrix::Identity(square.rows(), square.rows());
        return (times(u * values.asDiagonal(), v.transpose()) - square).norm() <= slack * square.norm() &&
               (times(u.transpose(), u) - identity).norm() <= slack &&
               (times(v.transpose(), v) - identity).norm() <= slack;
    }
};

// Divide and conquer goes wrong in Eigen 3.4.0 on some matrices with repeated values. Jacobi's is slower.
Singular singularOf(const Matrix& square) {
    constexpr int vectors = Eigen::ComputeFullU | Eigen::ComputeFullV;
    const Singular quick{Eigen::BDCSVD<Matrix>(square, vectors)};
    return quick.givesBack(square) ? quick : Singular(Eigen::JacobiSVD<Matrix>(square, vectors));
}

// [a, whether to answer no, thin or full vectors as 0, 1 or 2] -> [values, u, the transpose of v].
// The largest element of each vector of the shorter side is positive, as in sclang.
void svd(Tables& request, Tables& reply) {
    require(request.size() == 2 && request[0].size() > 0);
    const bool isWide = request[0].rows < request[0].columns;
    Matrix tall = isWide ? Matrix(transposeOf(request[0])) : matrixOf(request[0]);
    const double unit = std::ldexp(1.0, exponentOf(tall.cwiseAbs().maxCoeff()));
    const Index n = tall.cols(), vectors = Index(countIn(request, 0, 0));
    tall /= unit;
    const Eigen::HouseholderQR<Matrix> factored(tall);
    Singular parts = singularOf(upperRows(factored, n));
    answerTranspose(reply, parts.values * unit);
    if (vectors == 0)
        return;
    for (Index k = 0, largest; k < n; ++k) {
        parts.v.col(k).cwiseAbs().maxCoeff(&largest);
        if (parts.v(largest, k) < 0)
            parts.u.col(k) *= -1, parts.v.col(k) *= -1;
    }
    Matrix longer = Matrix::Identity(tall.rows(), vectors == 1 ? n : tall.rows());
    longer.topLeftCorner(n, n) = parts.u;
    longer = timesQ(factored, std::move(longer));
    answer(reply, isWide ? parts.v : longer);
    answerTranspose(reply, isWide ? longer : parts.v);
}

// [a, whether vectors are wanted] -> [values from the largest down, a vector in each row]
void symmetricEigen(Tables& request, Tables& reply) {
    require(request.size() == 2 && request[0].size() > 0 && request[0].rows == request[0].columns);
    const bool wantsVectors = setting(request, 0) != 0;
    const Eigen::SelfAdjointEigenSolver<Matrix> solver(
        matrixOf(request[0]), wantsVectors ? Eigen::ComputeEigenvectors : Eigen::EigenvaluesOnly);
    if (solver.info() != Eigen::Success)
        return;
    answerTranspose(reply, solver.eigenvalues().reverse());
    if (wantsVectors)
        answerTranspose(reply, solver.eigenvectors().rowwise().reverse());
}

} // namespace

const Job matrixJobs[] = {{"product", product},
                          {"solve", solve},
                          {"qr", qr},
                          {"fit", fit},
                          {"svd", svd},
                          {"symmetricEigen", symmetricEigen},
                          {}};

} // namespace baryon::VARIANT
