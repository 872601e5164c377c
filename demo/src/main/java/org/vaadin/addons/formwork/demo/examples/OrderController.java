package org.vaadin.addons.formwork.demo.examples;

import java.time.LocalDate;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.util.MultiValueMap;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.util.HtmlUtils;
import org.vaadin.addons.formwork.form.FormValueException;
import org.vaadin.addons.formwork.form.FormValues;

@RestController
class OrderController {
    @PostMapping(value = "/orders", produces = "text/html;charset=UTF-8")
    String receive(@RequestParam MultiValueMap<String, String> parameters) {
        var values = FormValues.ofLists(parameters);
        var received = "topping = " + values.getAll("topping", String.class)
                + "\ndelivery = " + values.get("delivery", LocalDate.class)
                + "\nterms = " + values.get("terms", Boolean.class);
        return """
        <!doctype html><html lang="en"><title>Order received</title>
        <meta name="viewport" content="width=device-width"><link rel="stylesheet" href="demo/site.css">
        <link rel="stylesheet" href="aura/aura.css"><link rel="icon" href="demo/icon.svg">
        <div class="site"><header><span class="brand">Formwork</span>
        <nav aria-label="Pages"><a href=".">Start</a><a href="forms">Forms</a><a href="manual">Manual</a></nav></header>
        <main><h1>What the server received</h1>
        <div class="source"><pre>%s</pre></div><p><a href="forms">Back to the form</a></main></div>""".formatted(HtmlUtils.htmlEscape(received));
    }

    @ExceptionHandler
    ResponseEntity<String> refuse(FormValueException problem) {
        return ResponseEntity.badRequest().contentType(MediaType.TEXT_PLAIN).body(problem.getMessage());
    }
}
