import Component from '@glimmer/component';

type Film = { title: string; director: string };
type Book = { title: string; author: string };
type Work = Film | Book;

export default class FilmOrBook extends Component {
  shelf: Record<string, Work> = {
    Film: { title: 'Metropolis', director: 'Fritz Lang' },
    Book: { title: 'Middlemarch', author: 'George Eliot' },
  };
}
