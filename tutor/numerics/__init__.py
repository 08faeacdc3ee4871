"""Numerical methods for probabilities that may be tiny, and for times of any size.

    logspace        arithmetic on logarithms, so that a probability of 1e-400 or of 1 - 1e-30 keeps its digits
    roots           roots (Chandrupatla's method) and maxima (golden-section search)
    gauss_kronrod   integrals over a finite interval (adaptive Gauss-Kronrod quadrature)
    quadrature      integrals over time, from 0 to infinity if need be, built on `gauss_kronrod` and `logspace`
    quantiles       quantiles of the chi-squared and Student's t distributions
    error_scale     the size against which an error is measured: min(p, 1 - p) for a probability
    work_limit      a cap on the work that one query may cause

The methods are written in plain Python, because the practice page has no SciPy, and because importing SciPy takes
longer than any of them. Only an integral with a pole or a corner is passed on to SciPy.

For example, take a life with R(t) = exp(-t/500). Its MTTF is the integral of R, and its median is where R is 0.5:

>>> import math
>>> from tutor.numerics.quadrature import log_integral
>>> from tutor.numerics.roots import find_root
>>> round(math.exp(log_integral(lambda t: -t / 500, 0, math.inf, split_points=[500])), 6)
500.0
>>> round(find_root(lambda t: math.exp(-t / 500) - 0.5, 0, 1000), 2)
346.57
"""
