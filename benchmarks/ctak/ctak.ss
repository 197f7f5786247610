(import (chezscheme))

(define (ctak k x y z)
  (if (fx< y x)
      (ctak k
            (call/cc (lambda (a) (ctak a (fx- x 1) y z)))
            (call/cc (lambda (b) (ctak b (fx- y 1) z x)))
            (call/cc (lambda (c) (ctak c (fx- z 1) x y))))
      (k z)))

(let ([n (string->number (car (command-line-arguments)))])
  (display (call/cc (lambda (k) (ctak k (* 3 n) (* 2 n) n)))))
