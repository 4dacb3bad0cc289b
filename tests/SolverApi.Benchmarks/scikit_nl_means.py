"""scikit-image's side of the `weights` benchmark.

usage: scikit_nl_means.py NOISY.npy CLEAN.npy
prints the PSNR of NL-means at the patch size and the strength that suit this picture best
"""
import sys

import numpy as np
from scipy.optimize import minimize_scalar
from skimage.restoration import denoise_nl_means

noisy, clean = (np.load(path).astype(np.float32) for path in sys.argv[1:])
deviation = float(np.std(noisy - clean))


def error(log_strength, patch):
    result = denoise_nl_means(
        noisy, patch_size=patch, patch_distance=6, h=deviation * np.exp(log_strength),
        channel_axis=-1 if noisy.ndim == 3 else None)
    return np.mean((result - clean) ** 2)


least = min(
    minimize_scalar(error, bounds=(-2, 1), args=(patch,), method="bounded", options={"xatol": 0.15}).fun
    for patch in (3, 5))
print(-10 * np.log10(least))
