"""The functions that formulas may use. They hold mathematics, and no value of any standard."""

from . import (
    beams,
    bessel,
    circle_wedge,
    curves,
    elastic_bed,
    elementary,
    impedance,
    modal,
    polylines,
    polynomial,
    potential_flow,
    slip,
    soundings,
    wedges,
)

FUNCTIONS = {
    **beams.FUNCTIONS,
    **bessel.FUNCTIONS,
    **circle_wedge.FUNCTIONS,
    **curves.FUNCTIONS,
    **elastic_bed.FUNCTIONS,
    **elementary.FUNCTIONS,
    **impedance.FUNCTIONS,
    **modal.FUNCTIONS,
    **polylines.FUNCTIONS,
    **polynomial.FUNCTIONS,
    **potential_flow.FUNCTIONS,
    **slip.FUNCTIONS,
    **soundings.FUNCTIONS,
    **wedges.FUNCTIONS,
}
