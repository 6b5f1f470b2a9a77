package org.sinew.listui;

import static org.apiguardian.api.API.Status.STABLE;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.apiguardian.api.API;

/**
 * Arranges a tree of groups and items as a list or a grid that scrolls in one direction.
 *
 * <p>Every entry has layouts, which are mere rectangles; only the visible ones get controls. A subclass changes the
 * look by overriding the {@code create} methods. Positions are from the list's top left corner.
 */
@API(status = STABLE)
public class ListUi extends ListStyle {
    private static final float LOCK_SIZE = 16;

    private final Roll roll = new Roll();
    private final ScrollControls scrollControls = new ScrollControls(this, roll);
    private final ClickRouter clicks = new ClickRouter();
    private List<ListUiGroup> groups = List.of();
    private LayoutIndex index;
    private IdentityHashMap<Layout, Control> controls = new IdentityHashMap<>();
    private List<Control> visible = List.of();
    private Set<Object> highlighted = Set.of();
    private Runnable onUpdate = () -> {};
    private Point position = new Point(0, 0);
    private Size fullSize = new Size(0, 0);
    private float scrollEdgeOffset;
    private boolean clipping = true;

    public ListUi(Orientation orientation) {
        super(orientation);
        index = new LayoutIndex(orientation, List.of());
    }

    public List<ListUiGroup> list() {
        return groups;
    }

    public void setList(List<? extends ListUiGroup> list) {
        groups = List.copyOf(list);
        update();
    }

    /** Lays the list out afresh, as is needed after a change to its entries or measures. */
    public void update() {
        index = new LayoutIndex(orientation(), TreeWalk.layoutsOf(this));
        roll.setMax(index.length() - orientation().along(size()));
        showControls();
        onUpdate.run();
    }

    /** All layouts, in scrolling order. */
    public List<Layout> layouts() {
        return index.all();
    }

    /** The controls of the visible region. */
    public List<Control> getControl() {
        return visible;
    }

    /** The controls of the visible region with the scroll controls around them. */
    public FullControl getFullControl() {
        return new FullControl(visible, scrollControls);
    }

    /** All that a list shows. */
    public record FullControl(List<Control> controls, ScrollControls scrolling) {}

    /** Whether controls that are partly visible are shown too, to be clipped, as they are at first. */
    public void setClipping(boolean on) {
        clipping = on;
        showControls();
    }

    /** Where the list is in whatever holds it. */
    public Point position() {
        return position;
    }

    public void setPosition(Point corner) {
        position = corner;
    }

    /** Whether a point of whatever holds the list lies on it. */
    public boolean contains(Point point) {
        return new Layout(position.x(), position.y(), fullSize.width(), fullSize.height(), this).contains(point);
    }

    /** Sets the full size. */
    public void setSize(Size size) {
        if (!size.equals(fullSize)) {
            fullSize = size;
            update();
        }
    }

    /** The size of the visible region, without the scroll controls. */
    public Size size() {
        float across = orientation().across(fullSize) - ScrollControls.BREADTH - scrollEdgeOffset;
        return orientation().size(orientation().along(fullSize), Math.max(0, across));
    }

    public Size fullSize() {
        return fullSize;
    }

    /** The size of all that can be scrolled through. */
    public Size layoutSize() {
        return orientation().size(index.length(), orientation().across(size()));
    }

    /** Sets how far the scroll controls are from the right edge, or the bottom edge of a horizontal list. */
    public void setScrollEdgeOffset(float offset) {
        scrollEdgeOffset = offset;
        update();
    }

    /** Makes the layouts of a group's title row, which starts at the distance {@code along}. */
    public List<Layout> createGroupLayout(ListUiGroup group, float along, int depth) {
        Orientation way = orientation();
        float button = way.across(openSize());
        float indent = depth * (button + space());
        float title = indent + button + space();
        float breadth = way.across(groupSize()) > 0 ? way.across(groupSize()) : way.across(size()) - title;
        return List.of(
                way.layout(along, indent, way.along(openSize()), button, new Element(openType(), group, depth)),
                way.layout(along, title, way.along(groupSize()), breadth, new Element(groupType(), group, depth)));
    }

    /** Makes the layouts of a run of items, which starts at the distance {@code along}. */
    public List<Layout> createItemLayout(List<? extends ListUiItem> items, float along, int depth) {
        Orientation way = orientation();
        float indent = Math.max(0, depth - 1) * (way.across(openSize()) + space());
        float room = way.across(size()) - indent + space();
        float wanted = way.across(itemSize());
        int fitting = wanted > 0 ? Math.max(1, (int) (room / (wanted + space()))) : 1;
        int count = numberOfItemsAcross() > 0 ? numberOfItemsAcross() : fitting;
        float breadth = wanted > 0 ? wanted : room / count - space();
        float length = way.along(itemSize());
        List<Layout> layouts = new ArrayList<>(items.size());
        for (int i = 0; i < items.size(); i++) {
            int row = i / count;
            Element element = new Element(itemType(), items.get(i), depth);
            layouts.add(way.layout(
                    along + row * (length + space()),
                    indent + (i % count) * (breadth + space()),
                    length,
                    breadth,
                    element));
        }
        return layouts;
    }

    /** The entry that a layout belongs to. Override it along with layouts whose data is no {@link Element}. */
    public ListUiItem getItem(Layout layout) {
        return layout.data() instanceof Element element ? element.item() : (ListUiItem) layout.data();
    }

    /** Makes the control of a layout that has come into view. */
    public Control createControl(Layout layout) {
        ListUiItem item = getItem(layout);
        ControlType type = layout.data() instanceof Element element ? element.type() : itemType();
        if (type == openType() && item instanceof ListUiGroup group) {
            return new Control(
                    layout,
                    type,
                    item,
                    "",
                    group.isOpen()
                            ? openCloseImages().open()
                            : openCloseImages().closed(),
                    null);
        }
        return new Control(layout, type, item, item.name(), "", item.isLocked() ? createLockIcon(layout) : null);
    }

    /** Makes the lock at the top right of a locked entry's layout. */
    public Control createLockIcon(Layout layout) {
        float height = Math.min(layout.height(), openSize().height());
        Layout corner =
                new Layout(layout.x() + layout.width() - LOCK_SIZE, layout.y(), LOCK_SIZE, height, layout.data());
        return new Control(corner, ControlType.LOCK, getItem(layout), "", "lock", null);
    }

    /** The clicks that a place takes, which is given from the control's bottom left corner, with y upwards. */
    public ClickRegion clickRegion(Control control, Point place) {
        return ClickRegion.ANY;
    }

    /** Where in a control's layout the field for renaming it goes. */
    public Layout renameControlPos(Control control) {
        return control.layout();
    }

    public void setUpdateCallback(Runnable callback) {
        onUpdate = callback;
    }

    public void setSelectCallback(Consumer<Control> callback) {
        clicks.onSelect = callback;
    }

    /** Sets the callback for double clicks that no region takes. */
    public void setDoubleClickCallback(Consumer<Control> callback) {
        clicks.onDoubleClick = callback;
    }

    /** Takes the double clicks up to a height above a control's bottom edge. Add the lowest region first. */
    public void addDoubleClickRegionCallback(float height, Consumer<Control> callback) {
        clicks.addRegion(height, callback);
    }

    /** Handles a press of the left button at a time in seconds, and says whether it hit anything. */
    public boolean select(Point point, double seconds) {
        if (point.x() >= size().width() || point.y() >= size().height()) {
            scrollControls.press(point);
            showControls();
            return true;
        }
        Control control = controlAt(point).orElse(null);
        if (control != null && control.type() == openType() && control.item() instanceof ListUiGroup group) {
            group.setOpen(!group.isOpen());
            update();
        } else if (control != null) {
            Point corner = positionInListInPixels(control.layout());
            Point place = new Point(
                    point.x() - corner.x(), corner.y() + control.layout().height() - point.y());
            clicks.click(control, point, clickRegion(control, place), place.y(), seconds);
        }
        return control != null;
    }

    /** Handles a move or the release of the pointer, and says whether a scroll control has it. */
    public boolean dragScroll(Point point, boolean buttonDown) {
        clicks.pointerAt(point);
        boolean handled = scrollControls.drag(point);
        showControls();
        return buttonDown ? handled : release();
    }

    /** Lets go of the scroll controls, and says whether one was held. */
    public boolean release() {
        return scrollControls.release();
    }

    public Optional<Control> controlAt(Point point) {
        Point shift = orientation().point(top(), 0);
        Point inLayout = new Point(point.x() + shift.x(), point.y() + shift.y());
        return visible.stream()
                .filter(control -> control.layout().contains(inLayout))
                .findFirst();
    }

    /** Where a layout's top left corner is in the visible region. */
    public Point positionInListInPixels(Layout layout) {
        Point shift = orientation().point(top(), 0);
        return new Point(layout.x() - shift.x(), layout.y() - shift.y());
    }

    /** Highlights the entries that have these data, and no others. */
    public void highlight(Collection<?> data) {
        highlighted = new HashSet<>(data);
    }

    public boolean isHighlighted(ListUiItem item) {
        return highlighted.contains(item.data());
    }

    /** How far the list is scrolled. */
    public float top() {
        return roll.top();
    }

    public float topMax() {
        return roll.max();
    }

    public boolean isScrollableUp() {
        return top() > 0;
    }

    public boolean isScrollableDown() {
        return top() < topMax();
    }

    /** Scrolls at once: up, towards the start, for a positive amount. */
    public void scroll(float amount) {
        roll.jumpTo(top() - amount);
        showControls();
    }

    /** Starts to roll as far as {@link #scroll} would jump, on top of a roll that is under way. */
    public void rollBy(float distance) {
        roll.rollTo(roll.target() - distance);
    }

    /** Rolls to the start of the next row. */
    public void rollOnce(boolean up) {
        roll.rollTo(up ? index.stopBefore(roll.target()) : index.stopAfter(roll.target()));
    }

    public void rollToEnd() {
        roll.rollTo(topMax());
    }

    /** Rolls a group's title into view, unless it lies in a closed group. */
    public void rollToGroup(String groupName) {
        rollBy(getScrollDistance(
                item -> item instanceof ListUiGroup && item.name().equals(groupName)));
    }

    /** The distance for {@link #rollBy} that brings the entry of this name wholly into view; 0 if there is none. */
    public float getScrollDistance(String name) {
        return getScrollDistance(item -> item.name().equals(name));
    }

    public float getScrollDistance(Predicate<ListUiItem> wanted) {
        for (Layout layout : layouts()) {
            if (wanted.test(getItem(layout))) {
                float lowest = orientation().end(layout) - orientation().along(size());
                return roll.target() - Math.min(orientation().start(layout), Math.max(lowest, roll.target()));
            }
        }
        return 0;
    }

    public boolean isRolling() {
        return roll.isRolling();
    }

    /** Advances a roll by the time of one frame. {@link RollingSystem} calls it. */
    public void frame(double seconds) {
        if (isRolling()) {
            roll.advance(seconds);
            showControls();
        }
    }

    /** Makes controls for the layouts that have come into view, and drops those that have left. */
    private void showControls() {
        IdentityHashMap<Layout, Control> before = controls;
        controls = new IdentityHashMap<>();
        List<Control> shown = new ArrayList<>();
        for (Layout layout : index.between(top(), top() + orientation().along(size()), !clipping)) {
            Control control = Objects.requireNonNullElseGet(before.get(layout), () -> createControl(layout));
            controls.put(layout, control);
            shown.add(control);
        }
        visible = Collections.unmodifiableList(shown);
    }
}
