package org.blocksmith.format.docx;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Pairs LaTeX commands with what stands for them in a Word equation. Commands are named without their backslash. */
public final class MathSymbols {
    public static final MathSymbols CHARACTERS = new MathSymbols("""
            alpha α beta β gamma γ delta δ epsilon ϵ varepsilon ε zeta ζ eta η theta θ vartheta ϑ iota ι kappa κ
            lambda λ mu μ nu ν xi ξ pi π varpi ϖ rho ρ varrho ϱ sigma σ varsigma ς tau τ upsilon υ phi ϕ varphi φ
            chi χ psi ψ omega ω Gamma Γ Delta Δ Theta Θ Lambda Λ Xi Ξ Pi Π Sigma Σ Upsilon Υ Phi Φ Psi Ψ Omega Ω
            pm ± mp ∓ times × div ÷ cdot ⋅ ast ∗ star ⋆ circ ∘ bullet ∙ oplus ⊕ ominus ⊖ otimes ⊗ odot ⊙
            cap ∩ cup ∪ wedge ∧ land ∧ vee ∨ lor ∨ setminus ∖ neg ¬ lnot ¬ le ≤ leq ≤ ge ≥ geq ≥ ne ≠ neq ≠
            approx ≈ equiv ≡ sim ∼ simeq ≃ cong ≅ propto ∝ ll ≪ gg ≫ prec ≺ succ ≻ perp ⊥ parallel ∥ mid ∣
            in ∈ notin ∉ ni ∋ subset ⊂ supset ⊃ subseteq ⊆ supseteq ⊇ vdash ⊢ models ⊨ top ⊤
            to → rightarrow → leftarrow ← gets ← leftrightarrow ↔ Rightarrow ⇒ Leftarrow ⇐ Leftrightarrow ⇔
            implies ⟹ iff ⟺ longrightarrow ⟶ mapsto ↦ uparrow ↑ downarrow ↓ rightleftharpoons ⇌
            infty ∞ partial ∂ nabla ∇ forall ∀ exists ∃ emptyset ∅ varnothing ∅ hbar ℏ ell ℓ Re ℜ Im ℑ aleph ℵ
            angle ∠ triangle △ prime ′ dagger † therefore ∴ because ∵ ldots … dots … cdots ⋯ vdots ⋮ ddots ⋱
            langle ⟨ rangle ⟩ lfloor ⌊ rfloor ⌋ lceil ⌈ rceil ⌉ | ‖ Vert ‖ { { } } backslash \\
            , \u2009 : \u205f ; \u2004 quad \u2003 % % # # & & _ _ $ $
            """);

    /** The operators that take limits and an operand. */
    public static final MathSymbols LARGE_OPERATORS = new MathSymbols(
            "sum ∑ prod ∏ coprod ∐ int ∫ iint ∬ iiint ∭ oint ∮ bigcup ⋃ bigcap ⋂ bigvee ⋁ bigwedge ⋀ bigoplus ⨁ bigotimes ⨂");

    public static final MathSymbols ACCENTS = new MathSymbols(
            "hat \u0302 widehat \u0302 tilde \u0303 widetilde \u0303 bar \u0305 vec \u20d7 dot \u0307 ddot \u0308"
                    + " check \u030c breve \u0306 acute \u0301 grave \u0300");

    public static final MathSymbols ALPHABETS = new MathSymbols(
            "mathbb double-struck mathcal script mathscr script mathfrak fraktur mathsf sans-serif mathtt monospace");

    /** The environments for matrices, each with its two brackets. */
    public static final MathSymbols MATRICES =
            new MathSymbols("pmatrix () bmatrix [] Bmatrix {} vmatrix || Vmatrix ‖‖");

    /** The names that are set upright. */
    public static final Set<String> FUNCTIONS =
            Set.of(("sin cos tan cot sec csc arcsin arccos arctan sinh cosh tanh coth exp log ln lg arg deg dim ker hom"
                            + " lim limsup liminf min max sup inf det gcd Pr")
                    .split(" "));

    private final Map<String, String> symbols = new HashMap<>();
    private final Map<String, String> commands = new HashMap<>();

    private MathSymbols(String pairs) {
        String[] words = pairs.split("[ \n]+");
        for (int i = 0; i < words.length; i += 2) {
            symbols.put(words[i], words[i + 1]);
            commands.putIfAbsent(words[i + 1], words[i]);
        }
    }

    public Optional<String> symbol(String command) {
        return Optional.ofNullable(symbols.get(command));
    }

    /** The first command in the table that gives the symbol. */
    public Optional<String> command(String symbol) {
        return Optional.ofNullable(commands.get(symbol));
    }
}
