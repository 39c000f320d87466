"""The descriptors of the sound files that are named, as JSON, by other means than Spindrift's.

Spectra are SciPy's, with no zero padding. Pitch is found at the full sample rate, by direct correlation.
"""
import json
import sys

import numpy as np
import soundfile
from scipy import signal, stats


def pitch_of(frame, rate):
    frame = frame - frame.mean()
    lags = int(rate / 40) + 3
    products = signal.correlate(frame, frame)[len(frame) - 1 :][:lags]
    energy = np.cumsum(frame**2)[::-1][:lags] + np.cumsum(frame[::-1] ** 2)[::-1][:lags]
    likeness = 2 * products / (energy + 1e-30)
    lobes = np.split(np.arange(lags), np.flatnonzero(np.diff(likeness > 0)) + 1)[1:]
    tops = [lobe[likeness[lobe].argmax()] for lobe in lobes if likeness[lobe[0]] > 0]
    tops = [top for top in tops if top < lags - 1]
    if not tops:
        return 0, 0
    top = next(top for top in tops if likeness[top] >= 0.9 * likeness[tops].max())
    a, b, _ = np.polyfit([-1, 0, 1], likeness[top - 1 : top + 2], 2)
    return rate / (top - b / (2 * a)), likeness[top]


def describe(path):
    sound, rate = soundfile.read(path, always_2d=True)
    sound = sound.mean(axis=1)
    size = np.abs(sound)
    first, last = np.flatnonzero(size >= size.max() / 1000)[[0, -1]]
    duration = (last + 1 - first) / rate
    hop, reach = round(0.02 * rate), round(0.03 * rate)
    padded = np.pad(sound, (reach, reach + hop))
    steps = []
    for step in range(len(sound) // hop if duration > 0.1 else -(-len(sound) // hop) + 1):
        frame = padded[step * hop : step * hop + 2 * reach]
        middle = frame[reach - hop : reach + hop]
        middle = middle - np.average(middle, weights=signal.get_window("hann", 2 * hop))
        hertz, power = signal.periodogram(middle, rate, "hann", detrend=False)
        heard, band = power[hertz >= 20] + 1e-40, power[(hertz >= 20) & (hertz < 16000)] + 1e-40
        centroid = np.average(hertz[hertz >= 20], weights=np.sqrt(heard))
        steps.append([heard.sum(), centroid, stats.gmean(band / band.mean() + 1e-8), *pitch_of(frame, rate)])
    power, centroid, flatness, pitch, clarity = np.array(steps).T
    loudness = np.where(power >= power.max() / 1e6, power**0.3, 0)
    pitched = loudness * (clarity >= 0.5)
    return {
        "duration": duration,
        "amplitude": size.max(),
        "temporalCentroid": np.average(np.arange(last + 1 - first), weights=size[first : last + 1]) / rate,
        "pitch": np.average(pitch, weights=pitched) if pitched.any() else None,
        "clarity": np.average(clarity, weights=loudness),
        "centroid": np.average(centroid, weights=loudness),
        "flatness": np.average(flatness, weights=loudness),
    }


print(json.dumps([describe(path) for path in sys.argv[1:]]))
