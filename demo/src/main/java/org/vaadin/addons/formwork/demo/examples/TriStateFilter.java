package org.vaadin.addons.formwork.demo.examples;

import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.html.Div;
import java.io.Serializable;
import org.vaadin.addons.formwork.checkbox.Checkbox;

public class TriStateFilter extends Div {
    record Bill(String name, boolean paid) implements Serializable {}

    public TriStateFilter() {
        var grid = new Grid<Bill>();
        grid.addColumn(Bill::name).setHeader("Bill");
        grid.addColumn(Bill::paid).setHeader("Paid");
        grid.setAllRowsVisible(true);
        var bills = grid.setItems(new Bill("Rent", true), new Bill("Power", false), new Bill("Water", true));

        var paid = new Checkbox("Paid");
        paid.setTriState(true);
        paid.setValue(null);
        paid.addValueChangeListener(event -> {
            var wanted = event.getValue();
            bills.setFilter(bill -> wanted == null || wanted == bill.paid());
        });
        add(paid, grid);
    }
}
