from anchorcheck.case.dossier.tree import tree_of
from anchorcheck.case.loader import load_case
from dropping import PLANNED, export
from keyboard import ActionChains, Keyboard, Keys

_WHERE = """
const box = arguments[0].getBoundingClientRect();
return [box.x + box.width / 2, box.y + box.height / 2];
"""


def drop(user, folder):
    """As a file manager does."""
    data = {"items": [], "files": [str(folder)], "dragOperationsMask": 1}
    for step in ("dragEnter", "dragOver", "drop"):
        user.browser.execute_cdp_cmd("Input.dispatchDragEvent", {"type": step, "x": 300, "y": 300, "data": data})


def test_a_folder_is_dropped_and_a_curve_is_judged(browser, start_server, shelf, tmp_path):
    for number, peak in enumerate((21, 20, 22, 23), 1):
        (file := tmp_path / f"Графики/А1/М10/обр. {number}.csv").parent.mkdir(parents=True, exist_ok=True)
        file.write_text(export(peak, slide=12 if number == 2 else None), encoding="utf-8")
    (tmp_path / "Графики/А1/М10/последний.csv").write_text(export(24), encoding="utf-8")
    (tmp_path / "small.yaml").write_text(PLANNED, encoding="utf-8")
    user = Keyboard(browser, tmp_path)
    with start_server(tmp_path, "--folder", shelf) as (_, address):
        browser.get_log("browser")
        browser.get(f"{address}check?lang=ru")
        user.find("#files").send_keys(str(tmp_path / "small.yaml"))
        user.find("#send").click()
        user.find("#footer")
        drop(user, tmp_path / "Графики")

        user.focus("#next-question")
        user.press(Keys.ENTER, "образец 5")
        user.until(
            lambda: user.find("#attach").text.endswith("5") and not browser.find_elements("css selector", "[aria-busy]")
        )
        user.reach("#attach", Keys.ENTER)

        assert "образец 2" in user.find("#bench h2").text
        spot, cross = (browser.execute_script(_WHERE, user.find(one)) for one in (".spot", ".plot [stroke='#a8231a']"))
        assert abs(spot[1] - cross[1]) < 1.5
        per_kilonewton = user.find("#field").size["height"] / 25
        ActionChains(browser, duration=0).drag_and_drop_by_offset(
            user.find(".grip"), 0, -round(2 * per_kilonewton)
        ).perform()
        assert abs(float(user.find("#load").get_property("value").replace(",", ".")) - 14) < 0.2
        user.reach("#load", "14", Keys.ARROW_UP, Keys.TAB, Keys.SPACE)
        user.until(lambda: "16,92 кН" in user.find("#figures").text)
        user.reach("[data-rule]", "по касательной", Keys.ENTER)
        user.until(lambda: "пуста" in user.find("#queue").text)
        assert user.find("#choice-flattening").is_selected() and not user.find("#save").is_enabled()
        assert [one["message"] for one in browser.get_log("browser") if one["level"] == "SEVERE"] == []
        browser.get("about:blank")

    tree = tree_of(load_case(shelf / "small"))
    specimens = tree["tests"][0]["specimens"]
    assert specimens[1] == {"N_1": 14.1, "slip": False, "curve": "curves/Графики/А1/М10/обр. 2.csv"}
    assert specimens[4] == {"curve": "curves/Графики/А1/М10/последний.csv"}
    assert [(one["specimen"], one["reason"]) for one in tree["confirmed"]] == [(2, "по касательной")]
