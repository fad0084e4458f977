"""Each claim of docs/reliability.md about where we differ from LieART."""

import pytest

import lietables as lt


@pytest.mark.parametrize(("algebra", "index"), [("Sp(20)", 21), ("SO(30)", 27)])
def test_sp4_is_maximal(algebra, index):
    parent = lt.algebra(algebra)
    inner = parent.subalgebra("Sp(4)")
    assert (inner.maximal, inner.embedding_index) == (True, (index,))
    assert len(parent.defining.branch(inner)) == 1


def test_the_first_su3_of_su15_lies_in_su6():
    su15 = lt.algebra("SU(15)")
    assert not su15.subalgebra("SU(3)#1").maximal
    assert su15.subalgebra("SU(3)#2").maximal
    chains = [su15.subalgebra(h.name, "SU(3)") for h in su15.subalgebras() if h.name == "SU(6)"]
    assert [chain.rule for chain in chains] in (["15 = 15"], ["15 = 15bar"])


def test_the_second_715_of_so13_is_no_conjugate():
    irrep = lt.algebra("SO(13)").irrep("(000100)")
    assert (irrep.name, irrep.reality, irrep.conjugate()) == ("715'", "real", irrep)


def test_the_two_9009s_of_sp8_have_two_names():
    sp8 = lt.algebra("Sp(8)")
    assert [sp8.irrep(label).name for label in ("(0102)", "(4001)")] == ["9009'", "9009"]


def test_the_four_4620s_of_su9():
    su9 = lt.algebra("SU(9)")
    irrep = su9.irrep("(20010000)")
    tied = [other.name for other in su9.irreps_of_dimension(4620) if other.index == irrep.index]
    assert irrep.name == "4620bar"
    assert tied == ["4620", "4620bar", "4620'", "4620bar'"]


def test_no_irrep_is_skipped():
    assert "527" in map(str, lt.algebra("SO(32)").lowest_irreps(3))
    assert lt.algebra("Sp(28)").adjoint in lt.algebra("Sp(28)").lowest_irreps(3)


def test_the_126_of_so10_is_liearts():
    assert lt.algebra("SO(10)").irrep("126").label == (0, 0, 0, 2, 0)
