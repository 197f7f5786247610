(import (chezscheme))

(define (tak x y z)
  (if (fx< y x) (tak (tak (fx- x 1) y z) (tak (fx- y 1) z x) (tak (fx- z 1) x y)) z))

(let ([n (string->number (car (command-line-arguments)))])
  (display (tak (* 3 n) (* 2 n) n)))
