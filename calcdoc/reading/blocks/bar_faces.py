"""How a count of bars lies on the faces of a rectangle, where a drawing's call-out gives only the count."""

import math

from calcdoc.parsing.spelling import Misread, listed

Faces = tuple[int, int]
"""The bars along b and along h, corners included."""

# One layout is plainly the drawing's when every other is this many times as uneven.
_PLAINLY = 1.5
# Books often put as many bars on each face of an oblong, unless the gaps would then differ by this ratio.
_TOO_UNEVEN = 3.0
_MOST_OFFERED = 3


def bars_on_faces(count: int, width: float, depth: float, sizes: str) -> Faces:
    """`width` and `depth` are between the corner bars. `sizes` has the keys that a remedy repeats. Raises `Misread`."""
    if count % 2 or count < 4:
        raise Misread(
            f"{count} bars cannot lie symmetrically on a rectangle",
            "Give an even number from 4 up, or each bar's place under 'at'",
        )

    def unevenness(faces: Faces) -> float:
        ratio = (width / (faces[0] - 1)) / (depth / (faces[1] - 1))
        return max(ratio, 1 / ratio)

    half = count // 2 + 2
    best, *others = sorted(((along_b, half - along_b) for along_b in range(2, half - 1)), key=unevenness)
    if math.isclose(width, depth) and best[0] == best[1]:
        return best
    rivals = [
        faces
        for faces in others
        if unevenness(faces) < _PLAINLY * unevenness(best) or (faces[0] == faces[1] and unevenness(faces) < _TOO_UNEVEN)
    ]
    if rivals:
        offered = (f"{{{sizes}, along_b: {b}, along_h: {h}}}" for b, h in [best, *rivals][:_MOST_OFFERED])
        raise Misread(
            f"{count} bars can lie on these faces in more than one way",
            f"Write the one that is drawn, corners included: {listed(offered)}",
        )
    return best
