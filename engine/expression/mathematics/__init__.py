"""The functions that formulas may use. They hold mathematics, and no value of any standard."""

from . import bessel, elementary, modal, polylines, polynomial, potential_flow, slip

FUNCTIONS = {
    **elementary.FUNCTIONS,
    **bessel.FUNCTIONS,
    **potential_flow.FUNCTIONS,
    **modal.FUNCTIONS,
    **polynomial.FUNCTIONS,
    **polylines.FUNCTIONS,
    **slip.FUNCTIONS,
}
