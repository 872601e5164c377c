package org.vaadin.addons.formwork.demo.examples;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Code;
import com.vaadin.flow.component.html.Div;
import java.util.StringJoiner;
import org.vaadin.addons.formwork.bridge.SerializerSignal;

public class LiveObject extends Div {
    public LiveObject() {
        var path = SerializerSignal.builder((String saved) -> new StringJoiner("/").add(saved))
                .initial("home")
                .serialize(StringJoiner::toString)
                .build();

        var shown = new Code();
        shown.bindText(path.map(StringJoiner::toString));
        add(shown, new Button("Go deeper", event -> path.modify(joiner -> joiner.add("down"))));
    }
}
