package org.vaadin.addons.formwork.form;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.function.SerializableRunnable;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.vaadin.addons.formwork.field.FormField;
import org.vaadin.addons.formwork.field.internal.Arrivals;
import org.vaadin.addons.formwork.field.internal.InitialValue;
import org.vaadin.addons.formwork.internal.Elements;

/** Keeps the initial values of a form's fields up to date, and restores them. */
final class Resets implements Serializable {
    private static final long serialVersionUID = 1L;

    private final Form form;
    private final Arrivals arrivals = new Arrivals();
    private final SerializableRunnable onRead = new OnRead();
    private boolean settleScheduled;

    Resets(Form form) {
        this.form = form;
    }

    void attached(UI ui) {
        settleScheduled = false;
        if (arrivals.isNew(ui)) {
            offerAll();
        }
        settleBeforeResponse();
    }

    void settleBeforeResponse() {
        if (form.isAttached() && !settleScheduled) {
            settleScheduled = true;
            Elements.beforeResponse(form.getElement(), new Settle());
        }
    }

    void noteAll() {
        fields().forEach(member -> member.initial().note());
    }

    private void offerAll() {
        fields().forEach(member -> member.initial().offer());
    }

    /** The fields, each with its Binder watched. */
    private List<Member> fields() {
        List<Member> fields = Members.of(form).fields();
        for (Member member : fields) {
            member.initial().followBinder();
            member.initial().onRead(onRead);
            if (!(member.component() instanceof FormField)) {
                member.place().element().setAttribute("data-server-reset", true);
            }
        }
        return fields;
    }

    private void noteNewFields(List<Member> fields) {
        fields.stream()
                .map(Member::initial)
                .filter(initial -> !initial.isKnown())
                .forEach(InitialValue::note);
    }

    /** A listener that throws does not keep the other fields from being reset. */
    void reset(boolean fromClient) {
        form.error.clear();
        List<Member> fields = fields();
        if (form.isAttached()) {
            noteNewFields(fields);
        }
        List<RuntimeException> failures = new ArrayList<>();
        Consumer<Member> reset = member -> {
            try {
                member.reset(fromClient);
            } catch (RuntimeException e) {
                failures.add(e);
            }
        };
        // The parts of a field go first, so that the whole has the last word.
        fields.reversed().stream().filter(Member::nested).forEach(reset);
        Map<Member, Optional<Object>> restored = new LinkedHashMap<>();
        fields.stream().filter(member -> !member.nested()).forEach(member -> {
            reset.accept(member);
            restored.put(member, Optional.ofNullable(member.field().getValue()));
        });
        // A later field's listener may have changed an earlier one, as a country empties its city.
        restored.forEach((member, value) -> {
            if (!value.equals(Optional.ofNullable(member.field().getValue()))) {
                reset.accept(member);
            }
        });
        if (!failures.isEmpty()) {
            throw failures.getFirst();
        }
    }

    /** Another record is on screen, also in the fields that the application fills by hand. */
    private final class OnRead implements SerializableRunnable {
        private static final long serialVersionUID = 1L;

        @Override
        public void run() {
            form.error.clear();
            for (Member member : fields()) {
                FieldError.remove(member.component());
                member.initial().offer();
            }
            settleBeforeResponse();
        }
    }

    private final class Settle implements SerializableRunnable {
        private static final long serialVersionUID = 1L;

        @Override
        public void run() {
            settleScheduled = false;
            List<Member> fields = fields();
            fields.forEach(member -> member.initial().settle());
            noteNewFields(fields);
        }
    }
}
