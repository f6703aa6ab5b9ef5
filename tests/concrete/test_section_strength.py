"""Resistances of a strip, against the section solver and the shear formula of structuralcodes."""

import math

import pytest
from structuralcodes.codes.ec2_2004.shear import VRdc
from structuralcodes.geometry import RectangularGeometry, add_reinforcement
from structuralcodes.materials.concrete import ConcreteEC2_2004
from structuralcodes.materials.reinforcement import ReinforcementEC2_2004
from structuralcodes.sections import BeamSection

import clausewise

SECTIONS = [(250, 12, 200, 25), (300, 16, 150, 30), (600, 25, 100, 45), (400, 20, 125, 70)]


def strip(h, bar, spacing, f_ck, N):
    section = {"h": f"{h} mm", "cover": "40 mm", "bar": f"{bar} mm", "spacing": f"{spacing} mm", "f_ck": f"{f_ck} MPa"}
    forces = {"N_Ed": f"{N} kN/m", "M_Ed": "10 kN*m/m", "V_Ed": "10 kN/m"}
    return clausewise.check({"codes": ["EN1992-3"], "concrete": section | forces | {"f_yk": "500 MPa"}}).values


def peer_moment(h, bar, spacing, f_ck, N, faces):
    """In N·m/m, with the parabola and rectangle and steel that does not harden."""
    steel = ReinforcementEC2_2004(fyk=500, Es=200e3, ftk=500, epsuk=0.5, constitutive_law="elasticperfectlyplastic")
    geometry = RectangularGeometry(spacing, h, ConcreteEC2_2004(f_ck))
    for side in faces:
        geometry = add_reinforcement(geometry, (0, side * (h / 2 - 40 - bar / 2)), bar, steel)
    return abs(BeamSection(geometry).section_calculator.calculate_bending_strength(n=N * spacing).m_y) / spacing


@pytest.mark.parametrize("N", [150, 0, -400])
@pytest.mark.parametrize("section", SECTIONS)
def test_moment_with_the_bars_of_one_face(section, N):
    assert strip(*section, N)["concrete.M_Rd"] == pytest.approx(peer_moment(*section, N, [-1]), rel=0.005)


@pytest.mark.parametrize("N", [-5500, -4000, -2000, 500, 1100])
@pytest.mark.parametrize("section", SECTIONS[1:3])
def test_leaving_out_the_far_bars_is_safe_under_any_axial_force(section, N):
    """Within the difference between the rectangular block and the parabola."""
    assert 0 < strip(*section, N)["concrete.M_Rd"] <= 1.005 * peer_moment(*section, N, [-1, 1])


@pytest.mark.parametrize("N", [150, 0, -400, -3000])
@pytest.mark.parametrize(("h", "bar", "spacing", "f_ck"), SECTIONS)
def test_shear_without_links(h, bar, spacing, f_ck, N):
    area = math.pi * bar**2 / 4 * 1000 / spacing
    expected = VRdc(f_ck, h - 40 - bar / 2, area, 1000, -N * 1000, h * 1000, f_ck / 1.5)
    assert strip(h, bar, spacing, f_ck, N)["concrete.V_Rd_c"] == pytest.approx(expected, rel=1e-9)
