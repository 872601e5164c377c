package org.vaadin.addons.formwork.demo.examples;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.orderedlayout.HorizontalLayout;
import java.util.List;
import org.vaadin.addons.formwork.form.Form;

public class SignatureForm extends Div {
    public SignatureForm() {
        var pad = new SignaturePad("signature");
        var count = new Span();
        count.bindText(pad.strokes().map(all -> all.size() + " strokes on the server"));

        var sign = new Button("Sign");
        var clear = new Button("Clear", event -> pad.strokes().set(List.of()));
        var receipt = new Paragraph();
        var form = new Form(pad, count, new HorizontalLayout(sign, clear));
        form.addSubmitButton(sign);
        form.addSubmitListener(event -> {
            var strokes = event.getValues().get("signature", SignaturePad.STROKES);
            receipt.setText(
                    strokes == null || strokes.isEmpty()
                            ? "Received no signature"
                            : "Received " + strokes.size() + " strokes");
        });
        add(form, receipt);
    }
}
