package org.sinew.mel.lang;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.sinew.base.SinewException;

/** Parses expressions: operators by precedence, down to the operands. */
final class TermParser {
    private static final List<Operator> OPERATORS = List.of(Operator.values());
    private static final Pattern CAST = Pattern.compile("\\(\\s*+(?:int|float|string|vector)\\s*+\\)");
    private final Lexer lexer;
    private final Machine machine;
    private final OperandParser operands;

    private record Step(Operator operator, Term right, int position) {}

    TermParser(Parser parser) {
        lexer = parser.lexer;
        machine = parser.machine;
        operands = new OperandParser(parser, this);
    }

    OperandParser operands() {
        return operands;
    }

    Term expression() {
        return lexer.nested(this::assignment);
    }

    /** Expressions with commas between, up to and including a closing symbol. */
    List<Term> list(String closing) {
        List<Term> terms = new ArrayList<>();
        if (!lexer.sees(closing)) {
            do {
                terms.add(expression());
            } while (lexer.accept(","));
        }
        lexer.expect(closing);
        return terms;
    }

    /** Has a term's failures name a position. */
    Term located(int position, Term term) {
        Source source = lexer.source;
        return frame -> {
            try {
                return term.value(frame);
            } catch (RuntimeException failure) {
                throw MelException.at(source, position, failure);
            }
        };
    }

    private Term assignment() {
        Term left = conditional();
        int position = lexer.start();
        Operator operator = compoundAssignment();
        if (!lexer.accept(operator == null ? "=" : operator.symbol + "=")) {
            return left;
        }
        Term.Place place = writable(left, position);
        Term right = expression();
        return located(position, frame -> {
            Object value = right.value(frame);
            return machine.charged(place.update(
                    frame,
                    old -> operator == null
                            ? value
                            : operator.apply(old == null ? Type.of(value).zero() : old, value)));
        });
    }

    private @Nullable Operator compoundAssignment() {
        Operator operator = nextOperator();
        return operator != null && operator.isArithmetic() && lexer.sees(operator.symbol + "=") ? operator : null;
    }

    private @Nullable Operator nextOperator() {
        char next = lexer.peek();
        for (Operator operator : OPERATORS) {
            if (operator.symbol.charAt(0) == next && lexer.sees(operator.symbol)) {
                return operator;
            }
        }
        return null;
    }

    private Term conditional() {
        Term condition = binary(0);
        if (!lexer.accept("?")) {
            return condition;
        }
        Term ifTrue = expression();
        lexer.expect(":");
        Term ifFalse = expression();
        return frame -> (Conversions.isTrue(condition.value(frame)) ? ifTrue : ifFalse).value(frame);
    }

    /** A run of operators is applied in a loop, so a long sum needs no deep stack. */
    private Term binary(int above) {
        Term first = unary();
        List<Step> steps = new ArrayList<>();
        for (Operator operator = nextOperator();
                operator != null && operator.precedence > above && compoundAssignment() == null && !lexer.sees(">>");
                operator = nextOperator()) {
            int position = lexer.start();
            lexer.expect(operator.symbol);
            steps.add(new Step(operator, binary(operator.precedence), position));
        }
        if (steps.isEmpty()) {
            return first;
        }
        return frame -> {
            Object value = first.value(frame);
            for (int i = 0; i < steps.size(); i++) {
                value = apply(steps.get(i), value, frame);
            }
            return value;
        };
    }

    private @Nullable Object apply(Step step, @Nullable Object left, CallFrame frame) {
        Object right = step.operator.isDecidedBy(left) ? left : step.right.value(frame);
        try {
            machine.host().spend(1);
            return machine.charged(step.operator.apply(left, right));
        } catch (SinewException failure) {
            throw MelException.at(lexer.source, step.position, failure);
        }
    }

    private Term unary() {
        int position = lexer.start();
        if (lexer.sees("++") || lexer.sees("--")) {
            int change = increment();
            Term.Place place = writable(operands.operand(), position);
            return frame -> place.update(frame, old -> Operator.PLUS.apply(old == null ? 0 : old, change));
        }
        UnaryOperator<@Nullable Object> prefix = prefix();
        if (prefix == null) {
            return postfix(operands.operand());
        }
        Term operand = lexer.nested(this::unary);
        return located(position, frame -> prefix.apply(operand.value(frame)));
    }

    private @Nullable UnaryOperator<@Nullable Object> prefix() {
        if (lexer.accept("-")) {
            return Operator::negate;
        } else if (lexer.accept("+")) {
            return value -> value;
        } else if (lexer.accept("!")) {
            return value -> Operator.truth(!Conversions.isTrue(value));
        }
        String cast = lexer.peek() == '(' ? lexer.accept(CAST) : null;
        return cast == null
                ? null
                : requireNonNull(Type.named(cast.substring(1, cast.length() - 1).strip()))::convert;
    }

    private Term postfix(Term operand) {
        if (!(operand instanceof Term.Place place) || !(lexer.sees("++") || lexer.sees("--"))) {
            return operand;
        }
        int change = increment();
        place.markWritten();
        return frame -> Operator.MINUS.apply(
                place.update(frame, old -> Operator.PLUS.apply(old == null ? 0 : old, change)), change);
    }

    private int increment() {
        return lexer.accept("++") ? 1 : lexer.accept("--") ? -1 : 0;
    }

    private Term.Place writable(Term term, int position) {
        if (!(term instanceof Term.Place place)) {
            throw lexer.error(position, "Only a variable can be assigned to.");
        }
        place.markWritten();
        return place;
    }
}
