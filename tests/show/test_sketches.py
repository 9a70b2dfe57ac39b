import shutil

import pytest

from anchorcheck.base.problems import InputError
from anchorcheck.base.resources import RULES
from anchorcheck.case.loader import load_case
from anchorcheck.infer.assessment import assess
from anchorcheck.pack.extras.pickers import pickers_of
from anchorcheck.pack.extras.sketches import sketches_of
from anchorcheck.pack.loader import load_pack
from anchorcheck.render.plot.shapes import Label, Stroke, runs_of
from anchorcheck.show.sketches import sketch_of

ZONE, STEEL, PART = "#d3e3f2", "#39434c", "#aab4bd"


def drawn(standard, **facts):
    world = assess(load_case({"format": 1, "standard": standard, "items": [{"id": "a"} | facts]})).world
    sketch = sketch_of(world, world.subjects["item"][0], "en")
    return sketch and sketch.drawing


def boxes(drawing, fill):
    """Left, top, width and height of each filled shape."""
    points = (zip(*one.points, strict=True) for one in drawing.shapes if isinstance(one, Stroke) and one.fill == fill)
    return [(min(xs), min(ys), max(xs) - min(xs), max(ys) - min(ys)) for xs, ys in points]


def words(drawing):
    return {"".join(run.text for run in runs_of(one.content)) for one in drawing.shapes if isinstance(one, Label)}


@pytest.mark.parametrize(("depth", "edge"), [(100, 60), (240, 310)])
def test_the_cone_is_to_one_scale_in_plan_and_section_and_is_cut_by_the_edge(depth, edge):
    drawing = drawn("concrete-breakout", h_ef=depth, edges={"x_min": -edge})
    plan, section = boxes(drawing, ZONE)
    scale = section[3] / depth
    assert plan[2:] == pytest.approx((scale * (edge + 1.5 * depth), scale * 3 * depth))
    assert (section[0], section[2]) == pytest.approx((plan[0], plan[2]))
    anchor = boxes(drawing, STEEL)[0]
    assert anchor[0] + anchor[2] / 2 - plan[0] == pytest.approx(scale * edge)
    assert {f"c = {edge}", f"hef = {depth}"} <= words(drawing)


def test_studs_stand_at_their_spacing_with_the_head_of_their_table():
    drawing = drawn("sto-0062-2009", kind="beam", d=22, h_sc=125, spacing=300, t_f=20, deck="none")
    first, second = boxes(drawing, STEEL)
    scale = first[3] / 125
    (flange,) = boxes(drawing, PART)
    assert (second[0] - first[0], first[2], flange[3]) == pytest.approx((300 * scale, 35 * scale, 20 * scale))


def test_a_bar_has_its_thickness_and_as_many_cross_bars_as_are_welded():
    drawing = drawn("rebar-anchorage", diameter=20, shape="straight", welded_bars=3, d_t=14, l_prov=600)
    cross_bars = sorted(set(boxes(drawing, PART)))  # each is outlined, then filled
    (bar,) = [one for one in drawing.shapes if isinstance(one, Stroke) and one.colour == STEEL and not one.fill]
    assert len(cross_bars) == 3 and bar.width / cross_bars[0][2] == pytest.approx(20 / 14)
    assert "lprov = 600" in words(drawing) and not any("lbd" in one for one in words(drawing))


@pytest.mark.parametrize(
    ("standard", "facts"), [("concrete-breakout", {}), ("sto-0062-2009", {"kind": "beam", "d": 19})]
)
def test_nothing_is_drawn_of_sizes_that_are_unknown(standard, facts):
    assert drawn(standard, **facts) is None


@pytest.mark.parametrize(
    ("name", "right", "wrong", "read"),
    [
        ("sketches", "radius: head", "radius: haed", sketches_of),
        ("sketches", "{xs: xs}", "{xs: anchors}", sketches_of),
        ("sketches", "{circle: [0, 0], radius: head", "{radius: head", sketches_of),
        ("pickers", "[15, 12]", "[1500, 12]", pickers_of),
        ("pickers", "[15, 12]", "[15]", pickers_of),
    ],
)
def test_a_wrong_extra_is_refused_with_its_line(tmp_path, name, right, wrong, read):
    folder = shutil.copytree(RULES / "concrete-breakout", tmp_path / "concrete-breakout")
    file = folder / "extras" / f"{name}.yaml"
    file.write_text(file.read_text("utf-8").replace(right, wrong), "utf-8")
    with pytest.raises(InputError, match=rf"{name}\.yaml:\d+"):
        read(load_pack(folder))
