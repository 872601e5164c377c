package org.vaadin.addons.formwork.demo.examples;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import org.vaadin.addons.formwork.checkbox.Checkbox;
import org.vaadin.addons.formwork.form.Form;

public class PriceFilter extends Div {
    public PriceFilter() {
        var price = new RangeField("Price", 0, 100);
        price.setValue(new RangeField.Range(20, 60));
        price.setName("price");
        price.setHelperText("Euros a night");
        var readOnly = new Checkbox("Read-only", event -> price.setReadOnly(Boolean.TRUE.equals(event.getValue())));

        var search = new Button("Search");
        var form = new Form(price, readOnly, search);
        form.addSubmitButton(search);
        var result = new Paragraph();
        form.addSubmitListener(
                event -> result.setText("Looking for " + event.getValues().get("price", RangeField.Range.class)));
        add(form, result);
    }
}
