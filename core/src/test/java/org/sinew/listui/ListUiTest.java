package org.sinew.listui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.badlogic.ashley.core.Engine;
import com.badlogic.ashley.core.Entity;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ListUiTest {
    private final List<String> heard = new ArrayList<>();

    private static List<ListUiItem> items(int first, int last) {
        return IntStream.rangeClosed(first, last)
                .mapToObj(i -> new ListUiItem("Item" + i))
                .toList();
    }

    /** Three titles of 30, three rows of 45 and five spaces of 5: rows start at 0, 35, 85, 120, 170 and 205. */
    private static ListUi example(ListUi list) {
        Orientation way = list.orientation();
        List<ListUiItem> top = new ArrayList<>(items(1, 4));
        top.add(new ListUiGroup("Sub-Group A", items(5, 7)));
        top.add(new ListUiGroup("Sub-Group B", items(8, 9)));
        list.setSpace(5);
        list.setGroupSize(way.size(30, 0));
        list.setOpenSize(way.size(30, 15));
        list.setItemSize(way.size(45, 25));
        list.setNumberOfItemsAcross(4);
        list.setSize(way.size(100, 135));
        list.setList(List.of(new ListUiGroup("Group1", top)));
        return list;
    }

    private static List<String> shown(ListUi list) {
        return list.getControl().stream()
                .map(Control::text)
                .filter(text -> !text.isEmpty())
                .toList();
    }

    private static void finishRoll(ListUi list) {
        list.frame(10);
    }

    @ParameterizedTest
    @EnumSource
    void aTreeOf250ScrollsAtMost150InAViewOf100(Orientation way) {
        ListUi list = example(new ListUi(way));

        assertThat(list.layoutSize()).isEqualTo(way.size(250, 125));
        assertThat(list.size()).isEqualTo(way.size(100, 125));
        assertThat(list.fullSize()).isEqualTo(way.size(100, 135));
        assertThat(list.isScrollableUp()).isFalse();
        list.scroll(-1000);
        assertThat(list.top()).isEqualTo(150);
        assertThat(list.isScrollableDown()).isFalse();
        list.scroll(105);
        assertThat(list.top()).isEqualTo(45);
    }

    @ParameterizedTest
    @EnumSource
    void withoutClippingOnlyWholeControlsExist(Orientation way) {
        ListUi list = example(new ListUi(way));
        list.setClipping(false);
        assertThat(shown(list)).containsExactly("Group1", "Item1", "Item2", "Item3", "Item4");

        list.scroll(-45);
        assertThat(shown(list)).containsExactly("Sub-Group A");

        list.setClipping(true);
        assertThat(shown(list))
                .containsExactly("Item1", "Item2", "Item3", "Item4", "Sub-Group A", "Item5", "Item6", "Item7");
    }

    @ParameterizedTest
    @EnumSource
    void theOpenButtonClosesItsGroup(Orientation way) {
        ListUi list = example(new ListUi(way));

        list.select(way.point(90, 25), 0);

        assertThat(way.along(list.layoutSize())).isEqualTo(200);
        assertThat(list.getControl()).extracting(Control::image).contains("chevron-right");
    }

    @ParameterizedTest
    @EnumSource
    void rollsStopAtRowsGroupsAndTheEnd(Orientation way) {
        ListUi list = example(new ListUi(way));
        assertThat(list.getScrollDistance("Item5")).isEqualTo(-65);
        assertThat(list.getScrollDistance("Item1")).isZero();

        list.rollOnce(false);
        list.rollOnce(false);
        finishRoll(list);
        assertThat(list.top()).isEqualTo(85);
        list.rollToGroup("Sub-Group B");
        finishRoll(list);
        assertThat(list.top()).isEqualTo(100);
        list.rollToEnd();
        finishRoll(list);
        assertThat(list.top()).isEqualTo(150);
        list.rollOnce(true);
        finishRoll(list);
        assertThat(list.top()).isEqualTo(120);
    }

    @ParameterizedTest
    @EnumSource
    void theBarDragsFromEndToEndAndKeepsItsEdgeOffset(Orientation way) {
        ListUi list = example(new ListUi(way));
        list.setScrollEdgeOffset(5);
        assertThat(list.size()).isEqualTo(way.size(100, 120));

        list.select(way.point(20, 125), 0);
        assertThat(list.dragScroll(way.point(100, 0), true)).isTrue();
        assertThat(list.top()).isEqualTo(150);
        assertThat(list.release()).isTrue();
        assertThat(list.dragScroll(way.point(0, 0), true)).isFalse();
        assertThat(list.top()).isEqualTo(150);
    }

    @Test
    void theSystemEasesARollAlikeAtAnyFrameRateAndEndsOnTarget() {
        List<Float> halfway = new ArrayList<>();
        for (int rate : new int[] {20, 240}) {
            ListUi list = example(new ListUi(Orientation.VERTICAL));
            Engine engine = new Engine();
            engine.addSystem(new RollingSystem(() -> heard.add("frame")));
            engine.addEntity(new Entity().add(new RollingSystem.Rolling(list)));
            list.rollBy(-80);
            IntStream.range(0, rate / 10).forEach(frame -> engine.update(1f / rate));
            halfway.add(list.top());
            IntStream.range(0, rate).forEach(frame -> engine.update(1f / rate));
            assertThat(list.top()).isEqualTo(80);
            heard.clear();
            engine.update(1f / rate);
            assertThat(heard).isEmpty();
        }
        assertThat(halfway.get(0)).isCloseTo(halfway.get(1), within(1e-3f)).isStrictlyBetween(40f, 80f);
    }

    @Test
    void theClickRegionDecidesWhatTwoQuickClicksMean() {
        assertThat(twoClicks(ClickRegion.ANY, 0.1)).containsExactly("select Item1", "double Item1");
        assertThat(twoClicks(ClickRegion.ANY, 2)).containsExactly("select Item1", "select Item1");
        assertThat(twoClicks(ClickRegion.SINGLE_CLICK_ONLY, 0.1)).containsExactly("select Item1", "select Item1");
        assertThat(twoClicks(ClickRegion.DOUBLE_CLICK_ONLY, 0.1)).containsExactly("double Item1");
    }

    @Test
    void theLowestRegionThatHoldsADoubleClickGetsIt() {
        ListUi list = example(new ListUi(Orientation.VERTICAL));
        list.addDoubleClickRegionCallback(10, control -> heard.add("caption"));
        list.addDoubleClickRegionCallback(30, control -> heard.add("picture"));
        list.setDoubleClickCallback(control -> heard.add("rest"));

        for (float y : new float[] {75, 60, 40}) {
            list.select(new Point(5, y), y);
            list.select(new Point(5, y), y);
        }

        assertThat(heard).containsExactly("caption", "picture", "rest");
    }

    @Test
    void aDragOrAPressElsewhereMakesNoDoubleClick() {
        ListUi list = example(new ListUi(Orientation.VERTICAL));
        list.setSelectCallback(control -> heard.add("select"));
        list.setDoubleClickCallback(control -> heard.add("double"));

        list.select(new Point(5, 40), 0);
        list.dragScroll(new Point(5, 90), true);
        list.select(new Point(5, 40), 0.1);
        list.select(new Point(5, 70), 0.2);
        list.select(new Point(7, 71), 0.3);

        assertThat(heard).containsExactly("select", "select", "select", "double");
    }

    @Test
    void controlsAreMadeOnlyAsTheyComeIntoView() {
        ListUi list = new ListUi(Orientation.VERTICAL) {
            @Override
            public Control createControl(Layout layout) {
                heard.add(getItem(layout).name());
                return super.createControl(layout);
            }
        };
        list.setSize(new Size(100, 44));
        list.setList(List.of(new ListUiGroup("", items(1, 100_000))));
        list.scroll(-22);

        assertThat(heard).containsExactly("Item1", "Item2", "Item3");
    }

    @Test
    void locksAndHighlightsShowAndUpdatesAreAnnounced() {
        ListUi list = new ListUi(Orientation.VERTICAL);
        List<ListUiItem> items = items(1, 2);
        items.get(1).setLocked(true);
        list.setSize(new Size(100, 100));
        list.setUpdateCallback(() -> heard.add("update"));
        list.highlight(List.of("Item1"));
        list.setList(List.of(new ListUiGroup("", items)));

        assertThat(heard).containsExactly("update");
        assertThat(items).map(list::isHighlighted).containsExactly(true, false);
        assertThat(list.getControl()).map(control -> control.lock() != null).containsExactly(false, true);
    }

    @Test
    void aVeryDeepTreeIsLaidOut() {
        ListUiGroup group = new ListUiGroup("leaf", List.of());
        for (int i = 1; i < 50_000; i++) {
            group = new ListUiGroup("group", List.of(group));
        }
        ListUi list = new ListUi(Orientation.VERTICAL);
        list.setList(List.of(group));

        assertThat(list.layoutSize().height()).isEqualTo(50_000 * 22f);
    }

    private List<String> twoClicks(ClickRegion region, double secondsApart) {
        List<String> calls = new ArrayList<>();
        ListUi list = example(new ListUi(Orientation.VERTICAL) {
            @Override
            public ClickRegion clickRegion(Control control, Point place) {
                assertThat(place).isEqualTo(new Point(5, 40));
                return region;
            }
        });
        list.setSelectCallback(control -> calls.add("select " + control.text()));
        list.setDoubleClickCallback(control -> calls.add("double " + control.text()));
        list.select(new Point(5, 40), 0);
        list.select(new Point(5, 40), secondsApart);
        return calls;
    }
}
