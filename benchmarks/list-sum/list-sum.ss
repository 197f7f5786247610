(import (chezscheme))

(define (build n done) (if (fx= n 0) done (build (fx- n 1) (cons n done))))

(display (fold-left fx+ 0 (build (string->number (car (command-line-arguments))) '())))
