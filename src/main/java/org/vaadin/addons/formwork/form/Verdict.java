package org.vaadin.addons.formwork.form;

import com.vaadin.flow.component.HasValidation;
import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.data.binder.BinderValidationStatus;
import com.vaadin.flow.data.binder.BindingValidationStatus;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.vaadin.addons.formwork.field.internal.BinderVerdict;

/** Whether a form may be submitted. Reaching it shows every error. */
record Verdict(boolean valid, List<HasValue<?, ?>> invalidFields) {

    static Verdict of(Form form, Members members) {
        form.error.clear();
        List<Member> invalid =
                members.fields().stream().filter(member -> !member.validate()).toList();
        invalid.forEach(member -> member.unshownError().ifPresent(form.error::add));
        List<HasValue<?, ?>> fields = new ArrayList<>();
        invalid.forEach(member -> fields.add(member.field()));
        boolean binderValid = form.binder == null || askBinder(form, form.binder, members, fields);
        if (form.binder == null) {
            // Each binding has told status listeners of itself alone, so one that objects must have the last word.
            invalid.stream()
                    .filter(member -> BinderVerdict.peek(member.component()) == BinderVerdict.ERROR)
                    .forEach(member -> BinderVerdict.show(member.component()));
        }
        return new Verdict(binderValid && fields.isEmpty(), fields);
    }

    private static boolean askBinder(Form form, FormBinder<?> binder, Members members, List<HasValue<?, ?>> invalid) {
        List<HasValidation> marked = invalid.stream()
                .flatMap(field ->
                        field instanceof HasValidation shown && shown.isInvalid() ? Stream.of(shown) : Stream.empty())
                .toList();
        List<String> messages =
                marked.stream().map(HasValidation::getErrorMessage).toList();
        BinderValidationStatus<?> status = binder.validate(invalid.isEmpty());
        // The Binder has cleared the errors that are not its own.
        for (int index = 0; index < marked.size(); index++) {
            marked.get(index).setInvalid(true);
            marked.get(index).setErrorMessage(messages.get(index));
        }
        for (BindingValidationStatus<?> error : status.getFieldValidationErrors()) {
            HasValue<?, ?> field = error.getField();
            if (!invalid.contains(field)) {
                invalid.add(field);
                if (!(field instanceof HasValidation)
                        || members.find(field)
                                .filter(member -> !member.place().isVisible())
                                .isPresent()) {
                    error.getMessage().ifPresent(form.error::add);
                }
            }
        }
        if (!binder.showsBeanErrors()) {
            status.getBeanValidationErrors().forEach(error -> form.error.add(error.getErrorMessage()));
        }
        return status.isOk();
    }
}
