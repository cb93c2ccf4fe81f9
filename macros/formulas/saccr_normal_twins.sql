{# The normal distribution in plain SQL, which has no erf. The coefficients are mathematics, not regulation. #}

{# The tail beyond a is exp(-a^2 / 2) x f(t) / (a + 4), with t = (a - 4) / (a + 4). Unlike the tail, f is
   smooth and near 1, so the error stays relative. The polynomial interpolates f at 21 Chebyshev points. #}
{% macro saccr_normal_cdf_twin(x) %}
    {% set f = [
        0.7552851304157504, -0.6078966419718811, 0.3871374007424928, -0.18652185796069495, 0.06039657487951071,
        -0.007540188941470282, -0.0034796921889222523, 0.0016308181893227448, 0.00013334289700753818,
        -0.00023109341448002702, -1.9017398302540339e-06, 3.5139645288703104e-05, 6.979627112323302e-07,
        -5.910091440554133e-06, -5.951332069493058e-07, 1.0097172181131295e-06, 2.3050784277683832e-07,
        -1.4802262033227022e-07, -5.444873469085406e-08, 1.3051477219068438e-08, 6.30609246696847e-09,
    ] %}
    {% set tail = saccr.saccr_let(
        'saccr_t', '1 - 8 / (abs(saccr_x) + 4)',
        'exp(-saccr_x * saccr_x / 2) * ' ~ saccr.saccr_polynomial(f, 'saccr_t') ~ ' / (abs(saccr_x) + 4)'
    ) %}
    {% set cdf = saccr.saccr_let('saccr_tail', tail, 'case when saccr_x > 0 then 1 - saccr_tail else saccr_tail end') %}
    {{ return(saccr.saccr_let('saccr_x', x, cdf)) }}
{% endmacro %}


{# Wichura's algorithm AS 241 (1988): a ratio of polynomials for the centre, the near tail and the far tail. #}
{% macro saccr_normal_quantile_twin(probability) %}
    {% set centre = [[
        3.3871328727963665, 133.14166789178438, 1971.5909503065513, 13731.69376550946, 45921.95393154987,
        67265.7709270087, 33430.57558358813, 2509.0809287301227,
    ], [
        1.0, 42.31333070160091, 687.1870074920579, 5394.196021424751, 21213.794301586597, 39307.89580009271,
        28729.085735721943, 5226.495278852854,
    ]] %}
    {% set near = [[
        1.4234371107496835, 4.630337846156546, 5.769497221460691, 3.6478483247632045, 1.2704582524523684,
        0.2417807251774506, 0.022723844989269184, 0.0007745450142783414,
    ], [
        1.0, 2.053191626637759, 1.6763848301838038, 0.6897673349851, 0.14810397642748008, 0.015198666563616457,
        0.0005475938084995345, 1.0507500716444169e-09,
    ]] %}
    {% set far = [[
        6.657904643501103, 5.463784911164114, 1.7848265399172913, 0.29656057182850487, 0.026532189526576124,
        0.0012426609473880784, 2.7115555687434876e-05, 2.0103343992922881e-07,
    ], [
        1.0, 0.599832206555888, 0.1369298809227358, 0.014875361290850615, 0.0007868691311456133,
        1.8463183175100548e-05, 1.421511758316446e-07, 2.0442631033899397e-15,
    ]] %}
    {% set tail -%}
        case
            when saccr_depth <= 5 then {{ saccr.saccr_rational(near, 'saccr_depth - 1.6e0') }}
            else {{ saccr.saccr_rational(far, 'saccr_depth - 5') }}
        end
    {%- endset %}
    {% set quantile -%}
        case
            when saccr_p < 0 or saccr_p > 1 then cast('nan' as double)
            when saccr_p in (0, 1) then sign(saccr_p - 0.5e0) * cast('inf' as double)
            when abs(saccr_p - 0.5e0) <= 0.425e0
                then (saccr_p - 0.5e0) * {{ saccr.saccr_rational(centre, '0.180625e0 - power(saccr_p - 0.5e0, 2)') }}
            else sign(saccr_p - 0.5e0) * {{ saccr.saccr_let('saccr_depth', 'sqrt(-ln(least(saccr_p, 1 - saccr_p)))', tail) }}
        end
    {%- endset %}
    {{ return(saccr.saccr_let('saccr_p', probability, quantile)) }}
{% endmacro %}


{# Horner's rule, constant term first. Without an exponent a literal would be a decimal. #}
{% macro saccr_polynomial(coefficients, variable) -%}
    {%- for coefficient in coefficients -%}
        ({{ '%.16e' | format(coefficient) }}{{ ' + ' ~ variable ~ ' * ' if not loop.last }}
    {%- endfor -%}
    {{ ')' * coefficients | length }}
{%- endmacro %}


{% macro saccr_rational(pair, x) %}
    {% set ratio = saccr.saccr_polynomial(pair[0], 'saccr_r') ~ ' / ' ~ saccr.saccr_polynomial(pair[1], 'saccr_r') %}
    {{ return(saccr.saccr_let('saccr_r', x, ratio)) }}
{% endmacro %}
