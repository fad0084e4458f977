"""The examples of sections 3 to 5 of LieART 2.0 (Feger, Kephart, Saskowski; arXiv:1912.10969).

Its long tables of branchings are in the reference values; see test_reference.py.
"""

from fractions import Fraction
from itertools import product

import pytest

import lietables as lt
from support import terms

SU3, SU4, SU5, E6 = map(lt.algebra, ("SU3", "SU4", "SU5", "E6"))


def fifths(*rows):
    return tuple(tuple(Fraction(x, 5) for x in row) for row in rows)


def test_entering_irreps():
    assert SU5.irrep([0, 0, 1, 0]).name == "10bar"
    assert lt.algebra("A4").irrep("10bar").label == (0, 0, 1, 0)
    assert E6.irrep([1, 0, 0, 0, 0, 0]).name == "27"
    assert (SU3 * SU3).irrep([1, 0, 0, 1]).name == "(3,3bar)"
    quark = lt.algebra("SU(3)xSU(2)xU(1)").irrep("(3,2)(1/3)")
    assert (quark.label, quark.charges) == ((1, 0, 1), (Fraction(1, 3),))


@pytest.mark.parametrize(
    ("algebra", "factors", "expected"),
    [
        ("SU3", "3 3bar", "1 + 8"),
        ("E6", "27 27bar", "1 + 78 + 650"),
        ("SU3", "3 3 3", "1 + 2(8) + 10"),
        ("SU3", "8 8", "1 + 2(8) + 10 + 10bar + 27"),
        ("SU4", "4 4 6 15", "2(1) + 7(15) + 4(20') + 35 + 5(45) + 3(45bar) + 3(84) + 2(175) + 256"),
        (
            "SU5",
            "10bar 24 45",
            "3(5bar) + 6(45bar) + 3(50bar) + 5(70bar) + 2(105bar) + 175bar'' + 6(280bar) + "
            "2(280bar') + 420bar + 450bar' + 3(480bar) + 2(720bar) + 1120bar + 2520bar",
        ),
        ("SU3xSU3xSU3", "(3,3bar,1) (3bar,3,1)", "(1,1,1) + (1,8,1) + (8,1,1) + (8,8,1)"),
        ("SU3", "(9,0) (0,9)", "1 + 8 + 27 + 64 + 125 + 216 + 343 + 512 + 729 + 1000"),
    ],
)
def test_products(ask, algebra, factors, expected):
    assert ask("product", algebra, *factors.split()) == expected + "\n"


def test_sums():
    square = SU3.irrep(8) ** 2
    assert square.multiplicity(8) == 2
    assert [irrep.name for irrep in square.irreps()] == ["1", "8", "8", "10", "10bar", "27"]
    assert square.latex() == r"\irrep{1}+2(\irrep{8})+\irrep{10}+\irrepbar{10}+\irrep{27}"
    assert str(E6.irrep(27) ** 3) == "1 + 2(78) + 3(650) + 2925 + 3003 + 2(5824)"
    g2 = lt.algebra("G2")
    assert (g2.irrep([14, 0]) * g2.irrep([0, 14])).multiplicity([7, 8]) == 11


@pytest.mark.parametrize(
    ("algebra", "irrep", "inner", "expected"),
    [
        ("SU5", "10bar", "SU3xSU2xU1", "(1,1)(6) + (3,1)(-4) + (3bar,2)(1)"),
        ("SU5", "10", "SU3xSU2xU1", "(3bar,1)(4) + (3,2)(-1) + (1,1)(-6)"),
        ("SU5", "5bar", "SU3xSU2xU1", "(3bar,1)(-2) + (1,2)(3)"),
        ("SO10", "16", "SU5xU1", "(1)(-5) + (5bar)(3) + (10)(-1)"),
        ("E6", "27", "SU3xSU3xSU3", "(3,1,3) + (1,3,3bar) + (3bar,3bar,1)"),
        ("E7", "56", "SU2", "10 + 18 + 28"),
        ("E7", "56", "SU2#1", "10 + 18 + 28"),
        ("E7", "56", "SU2#2", "6 + 12 + 16 + 22"),
        ("E8", "248", "SU2#1", "3 + 11 + 15 + 19 + 23 + 27 + 29 + 35 + 39 + 47"),
        ("SO14", "364", "G2", "1 + 27 + 77 + 77' + 182"),
        ("SO26", "14950", "F4", "324 + 1053 + 1053' + 4096 + 8424"),
    ],
)
def test_branchings(algebra, irrep, inner, expected):
    assert terms(lt.algebra(algebra).irrep(irrep).branch(inner)) == terms(expected)


def test_branching_one_factor():
    irrep = lt.algebra("SU5xSU3xU1").irrep("(24,3)(-3)")
    assert str(irrep.branch("SU2xU1", factor=2)) == "(24,1)(-2)(-3) + (24,2)(1)(-3)"
    irrep = lt.algebra("E7xSU2").irrep("(56,1)")
    assert str(irrep.branch("SU2#1", factor=1)) == "(10,1) + (18,1) + (28,1)"
    assert str(irrep.branch("SU2#2", factor=1)) == "(6,1) + (12,1) + (16,1) + (22,1)"


def test_basic_irreps():
    rules = {r.name: terms(r.branch("SU3xSU3xU1")) for r in lt.algebra("SU6").basic_irreps()}
    assert rules == {
        "6": terms("(3,1)(1) + (1,3)(-1)"),
        "15": terms("(3bar,1)(2) + (1,3bar)(-2) + (3,3)(0)"),
        "20": terms("(1,1)(3) + (1,1)(-3) + (3,3bar)(-1) + (3bar,3)(1)"),
        "15bar": terms("(3,1)(-2) + (1,3)(2) + (3bar,3bar)(0)"),
        "6bar": terms("(3bar,1)(-1) + (1,3bar)(1)"),
    }


def test_young_tableaux():
    assert (SU5.irrep([1, 2, 0, 1]).dim, SU5.irrep([1, 2, 0, 1]).partition) == (720, (4, 3, 1, 1))
    shapes = {r.name: r.partition for r in map(SU4.irrep, product([0, 1], repeat=3))}
    assert shapes == {
        "1": (),
        "4bar": (1, 1, 1),
        "4": (1,),
        "6": (1, 1),
        "15": (2, 1, 1),
        "20": (2, 2, 1),
        "20bar": (2, 1),
        "64": (3, 2, 1),
    }


def test_the_matrices_of_a4():
    assert SU5.simple_roots("orthogonal") == (
        (1, -1, 0, 0, 0),
        (0, 1, -1, 0, 0),
        (0, 0, 1, -1, 0),
        (0, 0, 0, 1, -1),
    )
    assert SU5.cartan_matrix == ((2, -1, 0, 0), (-1, 2, -1, 0), (0, -1, 2, -1), (0, 0, -1, 2))
    assert SU5.fundamental_weights("orthogonal") == fifths(
        (4, -1, -1, -1, -1), (3, 3, -2, -2, -2), (2, 2, 2, -3, -3), (1, 1, 1, 1, -4)
    )
    assert SU5.metric_tensor == fifths((4, 3, 2, 1), (3, 6, 4, 2), (2, 4, 6, 3), (1, 2, 3, 4))


def test_the_dimension_formula():
    assert str(SU5.dimension_formula("abcd")) == (
        "(a + 1)*(b + 1)*(c + 1)*(d + 1)*(a + b + 2)*(b + c + 2)*(c + d + 2)"
        "*(a + b + c + 3)*(b + c + d + 3)*(a + b + c + d + 4)/288"
    )
    assert SU5.dimension_formula()([1, 2, 0, 1]) == 720


def test_generating_irreps():
    generating = {
        "B4": "0001",
        "C4": "1000",
        "D4": "0001",
        "E7": "0000010",
        "F4": "0001",
        "G2": "10",
    }
    found = [lt.algebra(name).irrep(f"({label})").name for name, label in generating.items()]
    assert found == ["16", "8", "8_s", "56", "26", "7"]
