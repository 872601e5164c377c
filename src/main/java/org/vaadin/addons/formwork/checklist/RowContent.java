package org.vaadin.addons.formwork.checklist;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.shared.SlotUtils;
import com.vaadin.flow.data.renderer.ComponentRenderer;
import com.vaadin.flow.dom.Element;
import java.io.Serializable;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The components that a renderer made for the data rows. The browser moves each one's wrapper into its row, after which
 * Flow can no longer insert beside it. So the holder is only ever replaced whole, and a wrapper only refilled.
 */
final class RowContent<T> implements Serializable {
    static final String SLOT = "row-content";
    private static final long serialVersionUID = 1L;

    private final Component list;
    private @Nullable ComponentRenderer<? extends Component, T> renderer;
    private @Nullable Element holder;
    private boolean stale;

    RowContent(Component list) {
        this.list = list;
    }

    @Nullable
    ComponentRenderer<? extends Component, T> renderer() {
        return renderer;
    }

    void setRenderer(@Nullable ComponentRenderer<? extends Component, T> renderer) {
        this.renderer = renderer;
        invalidate();
    }

    void invalidate() {
        stale = true;
    }

    /** Renders the refreshed rows again, or all of them if any have come, gone or moved. */
    void update(Layout<T> layout, BitSet refreshed) {
        RowIndex<T> rows = layout.rows();
        int[] rendered = renderer == null
                ? new int[0]
                : IntStream.range(0, layout.dataRows())
                        .filter(row -> !rows.isSection(row) && !rows.isHidden(row))
                        .toArray();
        boolean keeps = !stale && holder != null && holdsKeysOf(holder, rows, rendered);
        stale = false;
        if (!keeps && holder != null) {
            SlotUtils.clearSlot(list, SLOT);
            holder = null;
        }
        if (renderer == null) {
            return;
        }
        Element wrappers = holder == null ? new Element("div") : holder;
        for (int i = 0; i < rendered.length; i++) {
            int row = rendered[i];
            if (!keeps) {
                wrappers.appendChild(new Element("span").setAttribute("data-key", String.valueOf(rows.keyAt(row))));
            }
            if (!keeps || refreshed.get(row)) {
                Element wrapper = keeps ? wrappers.getChild(i).removeAllChildren() : wrappers.getChild(i);
                wrapper.appendChild(renderer.createComponent(rows.itemAt(row)).getElement());
            }
        }
        if (!keeps) {
            holder = wrappers;
            SlotUtils.addToSlot(list, SLOT, wrappers);
        }
    }

    private static boolean holdsKeysOf(Element holder, RowIndex<?> rows, int[] rendered) {
        return holder.getChildCount() == rendered.length
                && IntStream.range(0, rendered.length)
                        .allMatch(i -> String.valueOf(rows.keyAt(rendered[i]))
                                .equals(holder.getChild(i).getAttribute("data-key")));
    }
}
