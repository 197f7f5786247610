(import (chezscheme))

(define (adder n) (lambda (x) (fx+ x n)))
(define (scaler n) (lambda (x) (fxremainder (fx* x n) 1000003)))
(define (compose f g) (lambda (x) (f (g x))))
(define (iterate f n x) (if (fx= n 0) x (iterate f (fx- n 1) (f x))))

(let ([n (string->number (car (command-line-arguments)))])
  (display (iterate (compose (scaler 3) (adder n)) n 0)))
