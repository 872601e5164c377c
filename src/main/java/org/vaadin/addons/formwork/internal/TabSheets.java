package org.vaadin.addons.formwork.internal;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.tabs.Tab;
import com.vaadin.flow.component.tabs.TabSheet;
import com.vaadin.flow.dom.Element;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A TabSheet disables the content of unselected tabs, and attaches it only when it is first shown. Its classes are
 * loaded only behind {@link #isSheet}, since an application may have left them out.
 */
public final class TabSheets {
    private TabSheets() {}

    public static boolean isSheet(Element element) {
        return !element.isTextNode()
                && element.getTag().equals("vaadin-tabsheet")
                && Sheet.of(element).isPresent();
    }

    /** The content of each tab, attached or not. */
    public static List<Element> contents(Element sheet) {
        return isSheet(sheet) ? Sheet.of(sheet).map(Sheet::contents).orElseThrow() : List.of();
    }

    /** The tab that shows a child, if the parent is a sheet and the child is a tab's content. */
    public static Optional<Element> tabOf(Element child, Element parent) {
        return isSheet(parent) ? Sheet.of(parent).flatMap(sheet -> sheet.tabOf(child)) : Optional.empty();
    }

    /** Selects the tab that shows a child, if there is one. */
    public static void select(Element child, Element parent) {
        if (tabOf(child, parent).isPresent()) {
            Sheet.of(parent).ifPresent(sheet -> sheet.select(child));
        }
    }

    private record Sheet(TabSheet sheet) {
        static Optional<Sheet> of(Element element) {
            return Elements.componentOf(element, TabSheet.class).map(Sheet::new);
        }

        List<Element> contents() {
            return IntStream.range(0, sheet.getTabCount())
                    .mapToObj(index -> sheet.getComponent(sheet.getTabAt(index)))
                    .filter(Objects::nonNull)
                    .map(Component::getElement)
                    .toList();
        }

        Optional<Element> tabOf(Element content) {
            return content.getComponent().map(sheet::getTab).map(Tab::getElement);
        }

        void select(Element content) {
            content.getComponent().map(sheet::getTab).ifPresent(sheet::setSelectedTab);
        }
    }
}
