declare module "virtual:coastline" {
  const url: string;
  export default url;
}
