%:include <stdio.h>
%:define TEXT(a) %:a
%:define JOIN(a, b) a %:%: b
%:define AT(array, i) array<:i:>

int main(void)
<%
    int numbers<:3:> = <% 4, 5, 6 %>;
%:if 0
    puts("skipped");
%:else
    printf("%d %d %d\n", AT(numbers, 1), JOIN(num, bers)JOIN(<, :)2:>, 7 %4 <5 ? 1:0);
%:endif
    puts(TEXT(<: :> <% %>));
    return 0;
%>
