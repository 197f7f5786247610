(import (chezscheme))

(define (between low high count back)
  (call/cc
    (lambda (k)
      (let try ([low low] [count count])
        (if (fx> low high) (back count) (k low count (lambda (later) (try (fx+ low 1) later))))))))

(define (triples n done)
  (let*-values ([(a count back) (between 1 n 0 done)]
                [(b count back) (between a n count back)]
                [(c count back) (between b n count back)])
    (back (if (fx= (fx+ (fx* a a) (fx* b b)) (fx* c c)) (fx+ count 1) count))))

(display (call/cc (lambda (done) (triples (string->number (car (command-line-arguments))) done))))
