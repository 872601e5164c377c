package org.vaadin.addons.formwork.demo.examples;

import com.vaadin.flow.component.html.Div;
import java.util.List;
import org.vaadin.addons.formwork.checklist.Checklist;

public class NestedPermissions extends Div {
    public NestedPermissions() {
        var rights = new Checklist<String>("Permissions");
        rights.setItems("Sales/Orders/Read", "Sales/Orders/Refund", "Sales/Reports", "Admin/Users", "Admin/Audit log");
        rights.setItemSectionGenerator(right -> {
            var path = List.of(right.split("/"));
            return path.subList(0, path.size() - 1);
        });
        rights.setItemLabelGenerator(right -> right.replaceAll(".*/", ""));
        rights.setItemDescriptionGenerator(right -> right.endsWith("Refund") ? "Pays money back" : null);
        rights.setSelectAllLabel("Everything");
        rights.select("Sales/Orders/Read");
        add(rights);
    }
}
